/** A ship profile in Open Vessel Definition JSON, version 1: millimetres and grams. */
import { z } from "zod";
import type { Vessel } from "../../model/ship/vessel.ts";
import { checkCellCount } from "../consistency/vessel.ts";
import { isRecord } from "../json/parse.ts";
import { validate } from "../json/validate.ts";
import { rounded } from "../values/measures.ts";
import { readWords } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import type { Section } from "./pairing.ts";
import { type HalfStack, type Slot, vesselOfProfile, withTweenDecks } from "./profile.ts";

const [DECK, FORWARD, AFT, PORT] = [1, 1, 2, 1];
const STANDARD_HEIGHT_MM = 2590.8;

const mm = z.number().min(-1e8).max(1e8).nullish();
const option = z.number().nullish();
const flag = z.unknown().optional();
const upTo = (most: number): z.ZodType<number> => z.coerce.number().int().min(0).max(most);
const byNumber = z.record(z.string(), mm).nullish();
const byLength = z.record(z.string(), z.object({ lcg: mm, rowWeight: z.number().min(0).nullish() })).nullish();
const row = z.object({ tcg: mm, bottomBase: mm, maxHeight: mm, rowInfoByLength: byLength });
const slot = z.object({
  sizes: z.record(z.string(), flag).nullish(),
  reefer: flag,
  restricted: flag,
  hazardousProhibited: flag,
});

const bay = z.object({
  isoBay: upTo(999).refine((number) => number % 2 === 1, "expected an odd bay"),
  level: z.literal([1, 2, 3]),
  pairedBay: option,
  bulkhead: z.object({ fore: flag, aft: flag }).nullish(),
  infoByContLength: byLength,
  perRowInfo: z.object({ common: row.nullish(), each: z.record(z.string(), row).nullish() }).nullish(),
  perSlotInfo: z.record(z.string().regex(/^\d{4,5}$/), slot, "expected slots by row and tier, RRTT").nullish(),
});

const ovdSchema = z.object({
  version: z.string().startsWith("1", "only version 1 of OVD is read").optional(),
  shipData: z.object({
    shipName: z.string().nullish(),
    shipClass: z.string().nullish(),
    lcgOptions: z.object({ orientationIncrease: option, originalDataSource: flag }).nullish(),
    tcgOptions: z.object({ direction: option }).nullish(),
    vcgOptions: z.object({ heightFactor: z.number().min(0).max(1).nullish() }).nullish(),
    masterCGs: z.object({ aboveTcgs: byNumber, belowTcgs: byNumber, bottomBases: byNumber }).nullish(),
  }),
  baysData: z.array(bay).max(3000),
  lidData: z
    .array(
      z.object({
        startIsoBay: upTo(999),
        endIsoBay: upTo(999),
        portIsoRow: upTo(99),
        starboardIsoRow: upTo(99),
        overlapPort: flag,
        overlapStarboard: flag,
      }),
    )
    .nullish(),
});

type Ovd = z.output<typeof ovdSchema>;
type Bay = z.output<typeof bay>;

export function isOvd(json: unknown): boolean {
  return isRecord(json) && ("baysData" in json || "shipData" in json);
}

function slotsByRow({ perSlotInfo }: Bay): Map<string, Map<number, Slot>> {
  const rows = new Map<string, Map<number, Slot>>();
  for (const [position, { sizes, reefer, restricted, hazardousProhibited }] of Object.entries(perSlotInfo ?? {})) {
    const slots = rows.get(position.slice(0, 2)) ?? new Map<number, Slot>();
    rows.set(position.slice(0, 2), slots);
    slots.set(Number(position.slice(2)), {
      sizes: Object.entries(sizes ?? {}).flatMap(([feet, taken]) => (taken && !restricted ? [Number(feet)] : [])),
      plug: Boolean(reefer),
      noDangerous: Boolean(hazardousProhibited),
    });
  }
  return rows;
}

function halvesOf(section: Bay, { lcgOptions, tcgOptions, vcgOptions, masterCGs }: Ovd["shipData"]): HalfStack[] {
  const scaled = (value: number | null | undefined, scale: number, offset = 0): number | undefined =>
    typeof value === "number" ? rounded((value + offset) * scale, 3) : undefined;
  const lcgScale = lcgOptions?.orientationIncrease === AFT ? -1e-3 : 1e-3;
  const tcgScale = tcgOptions?.direction === PORT ? -1e-3 : 1e-3;
  // Converting from STAF lowers each base by part of a container's height. Undoing that makes the two files agree.
  const lowered = lcgOptions?.originalDataSource ? Math.round((vcgOptions?.heightFactor ?? 0) * STANDARD_HEIGHT_MM) : 0;
  const onDeck = section.level === DECK;
  const { common, each } = section.perRowInfo ?? {};
  return [...slotsByRow(section)].map(([number, slots]) => {
    const own = each?.[number];
    const ofLength = (feet: number, field: "lcg" | "rowWeight"): number | null | undefined =>
      own?.rowInfoByLength?.[feet]?.[field] ?? section.infoByContLength?.[feet]?.[field];
    const bottomTier = String(Math.min(...slots.keys())).padStart(2, "0");
    return {
      bay: section.isoBay,
      level: onDeck ? "deck" : "hold",
      row: Number(number),
      tcg: scaled(own?.tcg ?? masterCGs?.[onDeck ? "aboveTcgs" : "belowTcgs"]?.[number], tcgScale),
      vcg: scaled(own?.bottomBase ?? common?.bottomBase ?? masterCGs?.bottomBases?.[bottomTier], 1e-3, lowered),
      lcg20: scaled(ofLength(20, "lcg"), lcgScale),
      lcg40: scaled(ofLength(40, "lcg") ?? ofLength(45, "lcg"), lcgScale),
      maxTonnes20: scaled(ofLength(20, "rowWeight"), 1e-6),
      maxTonnes40: scaled(ofLength(40, "rowWeight") ?? ofLength(45, "rowWeight"), 1e-6),
      maxHeight: scaled(own?.maxHeight ?? common?.maxHeight, 1e-3),
      slots,
    };
  });
}

function sectionsOf({ isoBay, pairedBay, bulkhead }: Bay): Section[] {
  const partner = pairedBay === AFT ? "aft" : pairedBay === FORWARD ? "fore" : undefined;
  return [
    { bay: isoBay, partner, bulkhead: Boolean(bulkhead?.fore) },
    { bay: isoBay + 2, bulkhead: Boolean(bulkhead?.aft) },
  ];
}

export function readOvd(json: unknown, warnings: Warnings): Vessel {
  const listed = isRecord(json) && Array.isArray(json.baysData) ? json.baysData : [];
  const slots = listed.reduce((sum: number, section) => sum + Object.keys(section?.perSlotInfo ?? {}).length, 0);
  checkCellCount(Math.ceil(slots / 2), { place: "baysData" });
  const { shipData, baysData, lidData } = validate(ovdSchema, json, warnings.file);
  const lids = (lidData ?? []).map((lid) => ({
    firstBay: Math.min(lid.startIsoBay, lid.endIsoBay),
    lastBay: Math.max(lid.startIsoBay, lid.endIsoBay),
    portRow: lid.portIsoRow,
    starboardRow: lid.starboardIsoRow,
    overlapsPort: Boolean(lid.overlapPort),
    overlapsStarboard: Boolean(lid.overlapStarboard),
  }));
  const name = readWords(shipData.shipName ?? "") ?? readWords(shipData.shipClass ?? "");
  const halves = withTweenDecks(
    baysData.flatMap((section) => halvesOf(section, shipData)),
    warnings,
  );
  return vesselOfProfile({ name, sections: baysData.flatMap(sectionsOf), halves, lids }, warnings);
}
