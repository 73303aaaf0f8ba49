import { InputError } from "../../model/errors.ts";
import { type Segment, type Separators, splitSegments } from "../segments.ts";
import { quoted, type Warnings } from "../warnings.ts";

const START = /UNA[^\w\s]{2}[.,]|UNB\s*[^\w\s]\s*[A-Z]{4}[^\w]|UNH\s*\+/i;
export const STANDARD: Separators = { component: ":", element: "+", release: "?", segment: "'" };
/** Syntax level B uses control characters unless UNA says otherwise. */
const LEVEL_B: Separators = { component: "\x1f", element: "\x1d", segment: "\x1c" };

/** Where the first segment starts, or -1. A mail header may come before it. */
export function edifactStart(text: string): number {
  return text.slice(0, 10_000).search(START);
}

function separatorsOf(text: string, warnings: Warnings): { separators: Separators; body: string } {
  if (/^UNA/i.test(text)) {
    const [component = "", element = "", , release = "", , segment = ""] = text.slice(3, 9);
    // Editors drop the reserved space, which leaves the terminator one place early.
    if (/^UNA:\+[.,]\?'\s*UN[BH]/i.test(text)) return { separators: STANDARD, body: text.slice(8) };
    if (new Set([component, element, release, segment]).size < 4 || /\w| /.test(segment)) {
      throw new InputError("expected UNA and six different separators, such as UNA:+.? '", { place: "segment UNA" });
    }
    return { separators: { component, element, segment, release: release.trim() || undefined }, body: text.slice(9) };
  }
  if (text[3] === LEVEL_B.element) return { separators: LEVEL_B, body: text };
  const [, end = "'"] = /([^\w\s+:?]|\n)\s*(UNH|BGM)\s*\+/i.exec(text.slice(0, 1000)) ?? [];
  if (end !== "'") warnings.add(`segments end with ${end === "\n" ? "a line break" : end}, not with an apostrophe`);
  return { separators: end === "'" ? STANDARD : { ...STANDARD, segment: end }, body: text };
}

export function tokenize(text: string, warnings: Warnings): Segment[] {
  const start = Math.max(edifactStart(text), 0);
  const stray = text.slice(0, start).trim();
  if (stray) warnings.add("stray characters before the first segment", quoted(stray));
  const { separators, body } = separatorsOf(text.slice(start), warnings);
  const { segments, rest } = splitSegments(separators.segment === "\n" ? body : body.replaceAll("\n", ""), separators);
  if (!rest) return segments;
  const closes = (rest.tag === "UNZ" || rest.tag === "UNT") && rest.value(2);
  if (closes) warnings.add("the last segment has no terminator");
  else if (segments.at(-1)?.tag !== "UNZ") rest.refuse("the file is cut off in this segment: expected its terminator");
  return [...segments, rest];
}
