// How the page reaches the service: here, over HTTP from the server that sent the page.

export const place = "server";
export const ready = Promise.resolve();

export async function call(route, request) {
  const response = await fetch(`api/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
  }).catch(() => {
    throw new Error("The server does not answer. Is gearspec serve still running?");
  });
  return {
    status: response.status,
    mediaType: response.headers.get("Content-Type"),
    bytes: new Uint8Array(await response.arrayBuffer()),
  };
}
