// Keeps the case in the fragment of the address, which a browser sends to no server.

import { fromBase64, toBase64 } from "./base64.js";

const MOST_BYTES = 1_000_000;
let newest = 0;

export async function keepInAddress(text, fileName) {
  const turn = ++newest;
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const safe = toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const fields = new URLSearchParams({ name: fileName, case: safe });
  if (turn === newest) history.replaceState(null, "", `#${fields}`);
}

/** Call it before work is replaced or removed: the browser's Back button then brings that back. */
export const keepForBack = () => history.pushState(null, "", location.href);

/** The text and the file name, or null if the address holds no case. */
export async function caseInAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  if (!fields.has("case")) return null;
  try {
    const bytes = fromBase64(fields.get("case").replaceAll("-", "+").replaceAll("_", "/"));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const text = await new Response(stream.pipeThrough(limited())).text();
    return { text, name: (fields.get("name") ?? "").slice(0, 100) };
  } catch {
    throw new Error("The link is cut short, damaged or too large, so its case was not opened.");
  }
}

/** A short link may unpack to any size. */
function limited() {
  let size = 0;
  return new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MOST_BYTES) controller.error(new RangeError());
      else controller.enqueue(chunk);
    },
  });
}
