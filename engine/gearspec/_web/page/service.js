// Asks the service. A refusal is thrown as an Error whose message holds its problems.

import { call } from "./transport.js";

const parsed = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

export async function askForFile(route, request) {
  const answer = await call(route, request);
  if (answer.status !== 200) throw new Error(parsed(answer.bytes).problems.join(" "));
  return answer;
}

export async function ask(route, request = {}) {
  return parsed((await askForFile(route, request)).bytes);
}
