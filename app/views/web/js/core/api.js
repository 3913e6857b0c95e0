// Calls to the public API, relative to wherever the page is served.

import { wordingFor } from "./wording.js";

// fetch refuses an address with a password in it, and the browser sends the password anyway.
const ROOT = Object.assign(new URL("../../../", import.meta.url), { username: "", password: "" });

/** An RFC 9457 problem: the service's own, or one that stands for an answer that never came. Its message is for people. */
export class Problem extends Error {
  constructor({ title, detail, errors = [], suggestions = [] }, call = {}) {
    super(wordingFor(call.body ?? call.query)(detail));
    Object.assign(this, { title, errors, suggestions });
  }
}

export function urlOf({ path, query = {} }) {
  const url = new URL(path, ROOT);
  for (const [name, value] of Object.entries(query)) {
    for (const item of [value ?? []].flat()) if (item !== "") url.searchParams.append(name, item);
  }
  return url.href;
}

export const chainPath = (partNumber, tail = "") => `v1/chains/${encodeURIComponent(partNumber)}${tail}`;

export const withQuery = (call, query) => ({ ...call, query: { ...call.query, ...query } });

async function send(call, read, signal) {
  const post = call.file ? { method: "POST", body: call.file } : call.body && {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(call.body),
  };
  let response;
  try {
    response = await fetch(urlOf(call), { ...post, signal });
    if (response.ok) return await read(response);
  } catch {
    throw new Problem({ title: "No answer", detail: "The service did not answer. Check the connection." });
  }
  const problem = await response.json().catch(() => null);
  const fallback = { title: "No answer", detail: `The service answered with status ${response.status}.` };
  throw new Problem(typeof problem?.detail === "string" ? problem : fallback, call);
}

/** A call is `{path, query, body}`; one with a body, or with a `file` in its place, is a POST. */
export const fetchJson = (call, signal) => send(call, (response) => response.json(), signal);
export const fetchText = (call, signal) => send(call, (response) => response.text(), signal);
export const fetchFile = (call, signal) => send(call, (response) => response.blob(), signal);

/** A lane runs one request at a time: starting another, or cancelling, drops the last one's outcome. */
export function lane() {
  let current = new AbortController();
  const cancel = () => current.abort();
  async function run(work, done, failed) {
    cancel();
    current = new AbortController();
    const { signal } = current;
    try {
      const outcome = await work(signal);
      if (!signal.aborted) done(outcome);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (!signal.aborted) failed(error);
    }
  }
  return { run, cancel };
}
