import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readDocument } from "../../src/formats/read-document.ts";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** Reads text or bytes as a file named "in". `entries` are those of all its messages. */
export async function read(content) {
  const document = await readDocument(typeof content === "string" ? Buffer.from(content) : content, "in");
  const { messages = [] } = document;
  return { ...document, message: messages[0], entries: messages.flatMap(({ entries }) => entries) };
}

/** One EDIFACT message around these segments, with a true count. */
export function edi(type, ...segments) {
  const body = segments.flatMap((text) => text.split("'"));
  return `${[`UNH+1+${type}`, ...body, `UNT+${body.length + 2}+1`].join("'\n")}'\n`;
}

export const baplie = (...segments) => edi("BAPLIE:D:95B:UN:SMDG22", "BGM++1+9", "LOC+5+BEANR", ...segments);

export const cellOf = (cell, id, { type = "42G1", kg = 9000, to = "DEBRV", more = [] } = {}) =>
  [`LOC+147+${cell}::5`, `MEA+WT++KGM:${kg}`, ...more, "LOC+9+BEANR", `LOC+11+${to}`, `EQD+CN+${id}+${type}+++5`].join(
    "'",
  );

/** Small files made after faults that real ones showed. */
export const casePath = (name) => fileURLToPath(new URL(`fixtures/cases/${name}`, import.meta.url));
export const readCase = (name) => read(readFileSync(casePath(name)));
