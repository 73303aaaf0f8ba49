import type { Segment } from "../segments.ts";
import { KILOGRAMS } from "../values/measures.ts";
import { built } from "./write-segments.ts";

/** These hold only codes and numbers. */
const CODED = new Set(["MEA", "DIM", "TMP", "RNG", "LOC", "EQD", "EQA", "NAD", "DGS", "GDS"]);
const WEIGHT = /^\d{1,9}(\.\d+)?$/;

/** One spelling for a segment that is kept, whatever its file's separators, letter case, decimal mark and unit of weight. */
export function tidied(segment: Segment): Segment {
  const { tag } = segment;
  const coded = (part: string): string => part.toUpperCase().replace(/^([+-]?\d+),(?=\d+$)/, "$1.");
  const elements = segment.elements().map((parts) => (CODED.has(tag) ? parts.map(coded) : parts));
  if (elements[0]?.[0]) elements[0][0] = segment.code(1);
  const [unit = "", value = ""] = tag === "MEA" ? (elements[2] ?? []) : [];
  const size = /^(KGM?|TNE|LBR?)$/.test(unit) && WEIGHT.test(value) && KILOGRAMS.get(unit);
  if (size)
    elements[2] = ["KGM", size === 1 ? value : String(Number((Number(value) * size).toFixed(size < 1 ? 0 : 3)))];
  if (tag === "EQA") elements[1] = [elements[1]?.[0]?.replaceAll(" ", "") ?? ""];
  // The number is written from the container's own field.
  if (tag === "EQD" && !["RG", "CH"].includes(segment.code(1))) elements[1] = [];
  return built(tag, ...elements);
}
