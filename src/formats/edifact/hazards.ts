/** A DGS segment and those that follow it describe one dangerous substance. */
import type { Hazard } from "../../model/cargo/cargo.ts";
import { find, type Segment } from "../segments.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { plausibleFlashpoint, readHazard, readUnNumber, saysHarmless, saysLimitedQuantity } from "../values/hazard.ts";
import { readWords } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import { degrees, instructionsOf, measureOf, WHOLE } from "./cargo-details.ts";
import { tidied } from "./tidy.ts";

export type HazardGroup = [dgs: Segment, ...Segment[]];

function describesSubstance(segment: Segment): boolean {
  if (segment.tag === "MEA") return !["VGM", "T", ...WHOLE].includes(measureOf(segment));
  return segment.tag === "FTX" ? instructionsOf(segment).length === 0 : ["ATT", "CTA", "COM"].includes(segment.tag);
}

/** Parts a container's own segments from those of its substances, whose weights and texts are not the container's. */
export function splitHazards(segments: Segment[]): { own: Segment[]; groups: HazardGroup[] } {
  const own: Segment[] = [];
  const groups: HazardGroup[] = [];
  let open: HazardGroup | undefined;
  for (const segment of segments) {
    if (segment.tag === "DGS") {
      open = [segment];
      groups.push(open);
    } else if (open && describesSubstance(segment)) open.push(segment);
    else {
      own.push(segment);
      if (segment.tag !== "MEA" && segment.tag !== "FTX") open = undefined;
    }
  }
  return { own, groups };
}

/** Each text is read with the next, since a colon that is not released parts "LIMITED QUANTITY: FALSE". */
function isLimited(note: Segment): boolean {
  const texts = [...note.components(3).filter((_, at) => at === 0 || at > 2), ...note.components(4)];
  return texts.some((text, at) => {
    const statements = [text, ...texts.slice(at + 1, at + 2).filter(Boolean)].join(": ").split(";");
    return statements.some(
      (statement, nth) => saysLimitedQuantity(text.split(";")[nth] ?? "") && saysLimitedQuantity(statement),
    );
  });
}

export function hazardOf([dgs, ...rest]: HazardGroup, warnings: Warnings): Hazard {
  const labels = [dgs.value(2, 2), dgs.value(9), ...dgs.components(10)];
  const notes = rest.filter(({ tag }) => tag === "FTX" || tag === "ATT");
  const name = find(notes, "FTX", "AAD", "AAA");
  const attribute = notes.find((att) => att.tag === "ATT" && att.code(2) === "PSN");
  return compact({
    ...readHazard({ class: dgs.value(2), un: dgs.value(3), labels }, warnings, dgs.place),
    limitedQuantity: notes.some(isLimited) || undefined,
    name: readWords(attribute?.components(3).at(-1) ?? name?.value(4) ?? ""),
    packingGroup: readWords(dgs.code(5)),
    flashpointC: /^[+-]?\d+([.,]\d+)?$/.test(dgs.value(4))
      ? plausibleFlashpoint(degrees(dgs, dgs.value(4), dgs.value(4, 2)))
      : undefined,
  });
}

/** Some senders give every container a DGS, with filler for the harmless ones. */
const isFiller = ([dgs]: HazardGroup): boolean =>
  dgs.value(2) !== "" && saysHarmless(dgs.value(2)) && !readUnNumber(dgs.value(3));

const BARE = /^DGS\+IMD\+\d(\.\d)?\+\d{4}$/;

export function readHazards(groups: HazardGroup[], warnings: Warnings): Hazard[] | undefined {
  const hazards = groups
    .filter((group) => !isFiller(group))
    .map((group) => {
      const edi = group.map((segment) => tidied(segment).text);
      return { ...hazardOf(group, warnings), ...(BARE.test(edi.join()) ? {} : { edi }) };
    });
  return unlessEmpty(hazards);
}
