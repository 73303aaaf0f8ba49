import type { MessageEntry } from "../../model/cargo/message.ts";
import { find, type Segment } from "../segments.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { unobeyed } from "../values/handling.ts";
import { readCode, readContainerId } from "../values/names.ts";
import { readSizeType } from "../values/size-type.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { assumptionIn, readGauge, readGoods, readInstructions, readReefer, readWeight } from "./cargo-details.ts";
import { readHazards, splitHazards } from "./hazards.ts";
import { portIn, referenceIn } from "./header.ts";

const EMPTY = new Map([
  ["4", true],
  ["5", false],
  ["7", false],
  ["8", false],
]);

const idOf = (segment: Segment): string | undefined => segment.read(() => readContainerId(segment.value(2)));

/** Generator sets and chassis take no cell of their own. */
export function isAccessory(eqd: Segment): boolean {
  if (!/^[A-Z]*$/.test(eqd.code(1))) eqd.refuse("expected a kind of equipment, such as CN, in the first element");
  return ["RG", "CH"].includes(eqd.code(1));
}

export const isBreakBulk = (eqd: Segment | undefined): boolean => eqd?.code(1) === "BB";

/** A place beyond this voyage, which is only passed on, filler and all. */
const placeIn = (segments: Segment[], qualifier: string): string | undefined =>
  readCode(find(segments, "LOC", qualifier)?.value(2) ?? "");

export function operatorIn(segments: Segment[]): string | undefined {
  return readCode(find(segments, "NAD", "CF", "CA")?.value(2) ?? "");
}

function typeOf(eqd: Segment | undefined, warnings: Warnings): string | undefined {
  const written = eqd?.value(3);
  const type = written ? readSizeType(written) : undefined;
  if (written && !type) warnings.add("unknown size and type", quoted(written));
  return type;
}

/** All that a group of segments says of one piece of equipment. */
export function readEquipment(group: Segment[], warnings: Warnings): Partial<MessageEntry> {
  const { own: segments, groups } = splitHazards(group);
  const eqd = find(segments, "EQD");
  const type = typeOf(eqd, warnings);
  const attached = segments.filter((segment) => segment.tag === "EQA" && segment.code(1) === "CN");
  const instructions = readInstructions(segments);
  for (const text of unobeyed(instructions))
    warnings.add("a stowage instruction is passed on, but not obeyed", quoted(text));
  return compact({
    id: eqd && idOf(eqd),
    from: portIn(segments, "9", "6"),
    to: portIn(segments, "11", "12"),
    type,
    ...readWeight(segments),
    ...Object.fromEntries(segments.flatMap((segment) => assumptionIn(segment) ?? []).map((flag) => [flag, true])),
    empty: EMPTY.get(eqd?.value(6) ?? ""),
    ...readReefer(segments, type),
    dangerous: readHazards(groups, warnings),
    overCm: readGauge(segments),
    ...instructions,
    ...(isBreakBulk(eqd) && { topOfStack: true, unread: ["break-bulk is planned as a container, whatever its size"] }),
    booking: referenceIn(segments, "BN"),
    operator: operatorIn(segments),
    goods: readGoods(segments),
    origin: placeIn(segments, "76"),
    destination: placeIn(segments, "83") ?? placeIn(segments, "7"),
    bundled: unlessEmpty(attached.flatMap((eqa) => idOf(eqa) ?? [])),
  });
}
