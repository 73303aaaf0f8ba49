/** EDIFACT syntax for outgoing messages. */
import { createHash } from "node:crypto";
import { type CallWork, type Edition, editionOf } from "../../model/plan/plan.ts";
import { Segment } from "../segments.ts";
import { printable } from "../warnings.ts";
import { STANDARD } from "./tokenize.ts";

export type Value = string | number | undefined;

const SERVICE_CHARACTER = /[?+:']/g;
const NOT_PLAIN = /[^\w ./-]/;

function released(value: Value): string {
  const text = String(value ?? "");
  return NOT_PLAIN.test(text) ? printable(text).replace(SERVICE_CHARACTER, "?$&") : text;
}

/** Empty parts at the end are left off, with their separators. */
function joined(parts: (Value | Value[])[], separator: string): string {
  let text = "";
  let owed = "";
  for (const part of parts) {
    const written = Array.isArray(part) ? joined(part, ":") : released(part);
    if (written) text += owed + written;
    owed = written ? separator : owed + separator;
  }
  return text;
}

/** Every value passes through here, so no text can end an element or a segment. */
export function segment(...tagAndElements: [string, ...(Value | Value[])[]]): string {
  return `${joined(tagAndElements, "+")}'`;
}

/** A segment of these parts, for reading. Its text has the standard separators and no terminator. */
export function built(...tagAndElements: Parameters<typeof segment>): Segment {
  return new Segment(joined(tagAndElements, "+"), 0, STANDARD);
}

/** YYMMDDHHMM in UTC, which is format 201. Format 203 has the century too. */
export function ediTime(time: Date, format: 201 | 203 = 201): string {
  return time
    .toISOString()
    .replace(/\D/g, "")
    .slice(format === 201 ? 2 : 0, 12);
}

/** The narrowest character set that holds the text. UNOY is UTF-8. */
function syntaxOf(...texts: string[]): Value[] {
  if (texts.some((text) => /[^\n -~]/.test(text))) return ["UNOY", 3];
  return [texts.some((text) => /[a-z]/.test(text)) ? "UNOB" : "UNOA", 2];
}

/** No value holds a line end, so these are its segments. */
function countLines(text: string): number {
  let lines = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
  return lines;
}

const [REPLACE, ORIGINAL] = [5, 9];
/** UNB's last element. It tells a receiver not to act on the interchange. */
const TEST_INDICATOR = ["", "", "", "", "", 1];

/** One message in its envelope. Its reference comes from its content, so a receiver can tell a repeat from a revision. */
export function interchange(
  type: Value[],
  recipient: string,
  now: Date,
  body: string[],
  { replaces, ...plan }: Edition & Pick<CallWork, "replaces"> = {},
): string {
  const content = body.join("\n");
  const edition = editionOf(plan)?.replace(" ", "").toUpperCase() ?? "";
  const reference = createHash("sha256").update(`${edition}${content}`).digest("hex").slice(0, 14).toUpperCase();
  const document = edition ? `${edition}-${reference}` : reference;
  const time = ediTime(now);
  const message = type.includes("SMDG31")
    ? [
        segment("UNH", 1, type),
        segment("BGM", 658, document, replaces === undefined ? "" : REPLACE, "", 38),
        segment("DTM", [137, ediTime(now, 203), 203]),
      ]
    : [
        segment("UNH", 1, type),
        segment("BGM", "", document, replaces === undefined ? ORIGINAL : REPLACE),
        segment("DTM", [137, time, 201]),
      ];
  return [
    segment(
      "UNB",
      syntaxOf(content, recipient),
      "STOWPLAN",
      recipient.slice(0, 35),
      [time.slice(0, 6), time.slice(6)],
      reference,
      ...(plan.isDraft ? TEST_INDICATOR : []),
    ),
    ...message,
    content,
    segment("UNT", message.length + countLines(content) + 1, 1),
    segment("UNZ", 1, reference),
    "",
  ].join("\n");
}
