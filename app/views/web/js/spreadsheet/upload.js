// The file being checked. It outlives its page, so that coming back from one of its rows finds the list as it was.

import { fetchFile, fetchJson, Problem, withQuery } from "../core/api.js";

/** The route's own limit, known here so that a huge file is not read at all. */
const MOST_BYTES = 10 * 1024 * 1024;

let current = null;

export const currentUpload = () => current;

const unusable = (detail) => new Problem({ title: "The file cannot be used", detail });

/** A copy, so that the download is of the rows shown, even if the file is saved again meanwhile. */
async function contentOf(file) {
  if (file.size > MOST_BYTES) throw unusable("The file is over 10 MiB. Split it, or remove what the calculation does not need.");
  try {
    return new Blob([await file.arrayBuffer()], { type: "application/octet-stream" });
  } catch {
    throw unusable("The file could not be read. Choose a CSV or XLSX file again.");
  }
}

/** Takes the first of `files`. */
export function startUpload([file, ...others]) {
  let [content, last] = [null, null];

  async function callFor(query) {
    content ??= await contentOf(file);
    return { path: "v1/spreadsheets", query, file: content };
  }

  /** `{call, answer}`. The same question is not asked twice running. */
  async function check(query, signal) {
    if (JSON.stringify(query) === JSON.stringify(last?.call.query)) return last;
    const call = await callFor(query);
    last = { call, answer: await fetchJson(withQuery(call, { format: "json" }), signal) };
    return last;
  }

  current = {
    name: file.name,
    passedOver: others.length,
    /** The workbook's sheet that was picked, and those that there are to pick from. */
    sheet: undefined,
    sheets: [],
    /** How the rows are listed. */
    listing: null,
    check,
    download: (call, format) => fetchFile(withQuery(call, { format })),
  };
}
