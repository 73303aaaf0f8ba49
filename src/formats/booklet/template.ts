/** Empty tables for a planner to fill in from the ship's booklet. */
import { groupBy } from "../../model/group-by.ts";
import type { Level, Vessel } from "../../model/ship/vessel.ts";
import type { SheetValue } from "../sheet/write-csv.ts";
import { type ColumnKind, PARTICULARS, TABLES, type TableName } from "./layout.ts";

const ADVICE: Record<TableName, string[]> = {
  Particulars: [
    "Length and breadth are needed. Positions in all tables are metres from one point, growing towards the bow.",
    "The aft perpendicular is at 0, unless given: from midships it is at minus half the length. Heights are above the keel.",
    "A bridge height or a roll angle makes lashing a rule. Change a heading's unit if the booklet has another.",
  ],
  Bays: ["As the profile has them. Fill any gap. Change the LCGs if the booklet measures from another point."],
  Hydrostatics: [
    "Needed: one row for each draught, on even keel in sea water, from light ship to the deepest load.",
    "LCF may be left out. So may the LCG limits, which then follow from the trims in the Particulars.",
  ],
  Lightweight: [
    "Needed: the light ship, with the usual fuel, water and stores. One row for the whole ship will do,",
    "but shear and bending are only as good as its spread along the hull, so give parts with their ends if you can.",
  ],
  Tanks: [
    "Ballast tanks, named as the ship's TANSTA names them. TCG is positive to starboard. The headings may say m3 and m4.",
  ],
  "Stress limits": [
    "At sea. Shear is positive where the part aft is heavier than its buoyancy.",
    "The headings may say kN, MN, kNm, MNm or GNm. The lesser of hogging and sagging holds for both.",
  ],
  "Cross curves": [
    "Optional: KN in metres, at any angles up to 40 degrees or more. The weather criterion needs the depth, and",
    "the side area above water without deck cargo, with the height of its centre above the keel.",
  ],
  Bonjean: [
    "Optional: the area of each section in m2. Head each column with its position in metres. Without it, buoyancy is estimated.",
  ],
};

const ANGLES = [5, 10, 20, 30, 40, 50, 60];

function bayRows({ stacks }: Vessel): SheetValue[][] {
  return [...groupBy(stacks, ({ bay }) => bay)].map(([bay, own]) => {
    const baseOf = (level: Level): SheetValue => {
      const bases = own.flatMap((stack) => (stack.level === level ? (stack.vcg ?? []) : []));
      return bases.length > 0 ? Math.min(...bases) : undefined;
    };
    return [bay, own[0]?.lcg, baseOf("hold"), baseOf("deck")];
  });
}

/** The rows of each table, by its name. */
export function templateOf(vessel: Vessel): [TableName, SheetValue[][]][] {
  const { aft = 0, fore = Math.max(100, ...vessel.stacks.map(({ lcg = 0 }) => lcg)) } =
    vessel.hydrostatics?.perpendiculars ?? {};
  const numbered: Partial<Record<TableName, SheetValue[]>> = {
    "Cross curves": ANGLES.map((angle) => `KN ${angle}`),
    Bonjean: Array.from({ length: 11 }, (_, station) => Math.round(aft + ((fore - aft) * station) / 10)),
  };
  const rows: Partial<Record<TableName, SheetValue[][]>> = {
    Particulars: Object.values(PARTICULARS).map(({ title }) => [title, undefined]),
    Bays: bayRows(vessel),
  };
  return (Object.keys(TABLES) as TableName[]).map((name) => {
    const titles = Object.values<ColumnKind>(TABLES[name]).map(({ title }) => title);
    const advice = ADVICE[name].map((line) => [`# ${line}`]);
    return [name, [...advice, [...titles, ...(numbered[name] ?? [])], ...(rows[name] ?? [])]];
  });
}

export async function templateWorkbook(vessel: Vessel): Promise<Uint8Array> {
  const { utils, write } = await import("@e965/xlsx");
  const book = utils.book_new();
  for (const [name, rows] of templateOf(vessel)) {
    const sheet = utils.aoa_to_sheet(rows);
    sheet["!cols"] = rows[ADVICE[name].length]?.map((_, column) => ({ wch: column === 0 ? 34 : 19 }));
    utils.book_append_sheet(book, sheet, name);
  }
  return write(book, { type: "buffer", bookType: "xlsx", compression: true });
}
