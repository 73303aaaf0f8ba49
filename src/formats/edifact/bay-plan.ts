/** BAPLIE and MOVINS: a group of segments for each cell. */

import type { CargoMessage, MessageEntry, Work } from "../../model/cargo/message.ts";
import { parseCell } from "../../model/ship/cell.ts";
import { find, groupsOf, type Segment } from "../segments.ts";
import { readCell } from "../values/cell.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { readWords } from "../values/names.ts";
import { usualWeightKg } from "../values/size-type.ts";
import type { Warnings } from "../warnings.ts";
import { isAccessory, isBreakBulk, readEquipment } from "./equipment.ts";
import { portIn, readHeader, referenceIn } from "./header.ts";
import type { Envelope } from "./interchange.ts";
import { isLost, readLostSlots } from "./lost-slots.ts";
import { beyondFields } from "./passing-on.ts";

type Group = [Segment, ...Segment[]];

const MOVINS_WORK = new Map<string, Work>([
  ["DIS", "discharge"],
  ["SHI", "shift"],
  ["RES", "restow"],
  ["LOA", "load"],
  ["COD", "divert"],
]);

const opensCell = (segment: Segment): boolean => segment.tag === "LOC" && segment.value(1) === "147";

/** Up to version 2.2 a container's details come before its EQD, and from 3.1 after it. */
function unitsOf(group: Group): Segment[][] {
  const { lead, groups } = groupsOf(group, (segment) => segment.tag === "EQD" && !isAccessory(segment));
  if (groups.length === 0) return [lead];
  if (groups.length > 99) group[0].refuse("expected at most 99 units in one cell");
  // A weight given for the cell covers all its units.
  const shared = lead.filter(({ tag }) => tag === "LOC");
  return groups.map((own, index) => [...own.slice(0, 1), ...(index === 0 ? lead : shared), ...own.slice(1)]);
}

/** `serial` names cargo that has neither a number nor a cell. */
function readCellGroup(group: Group, serial: number, warnings: Warnings): MessageEntry[] {
  const position = readWords(group[0].value(2))?.slice(0, 25);
  const written = position ?? String(serial);
  const cell = position && readCell(position);
  if (position && !cell) warnings.add("a position that is no cell, so its cargo is not planned", group[0].place);
  const weighedAsOne = groupsOf(group, ({ tag }) => tag === "EQD").lead.some(({ tag }) => tag === "MEA");
  return unitsOf(group).map((segments, index) => {
    const unit = readEquipment(segments, warnings);
    const id =
      unit.id ?? `${unit.from?.replace(/\s/g, "").slice(0, 25) ?? "CELL"}-${cell ?? written.replace(/\s/g, "")}`;
    if (!unit.id) warnings.add("no container number, so named after its load port and cell", id);
    const entry: MessageEntry = compact({
      id,
      ...unit,
      ...(cell ? { cell } : { position }),
      edi: beyondFields(segments),
    });
    if (isBreakBulk(find(segments, "EQD")))
      warnings.add("break-bulk is planned as a container that nothing may stand on", id);
    // 9999 stands for unknown, though its first digit would say 45 ft.
    if (!entry.type || entry.type === "9999") {
      warnings.add("no usable size and type, so taken as a standard box of its cell's length", id);
      entry.type = (parseCell(cell ?? "")?.bay ?? 0) % 2 === 1 ? "22G1" : "42G1";
      entry.typeAssumed = true;
    }
    if (index > 0 && weighedAsOne) entry.weightKg ??= 0;
    if (entry.weightKg === undefined) {
      warnings.add("no weight, so a usual one is assumed", id);
      Object.assign(entry, { weightKg: usualWeightKg(entry.type, entry.empty), weightAssumed: true });
    }
    const newCell = readCell(referenceIn(segments, "DSI") ?? "");
    return newCell ? { ...entry, newCell } : entry;
  });
}

function checkHeader(header: Segment[]): void {
  for (const segment of header) {
    if (segment.tag === "LOC" && ["5", "61", "147"].includes(segment.value(2)) && segment.value(3)) {
      segment.refuse("expected the qualifier and then the place, as in LOC+5+NLRTM: there is an element too many");
    }
    if (["EQD", "MEA", "DGS"].includes(segment.tag))
      segment.refuse("expected LOC+147 to open a cell before this segment");
  }
}

export function readBayPlan(kind: "baplie" | "movins", envelope: Envelope, warnings: Warnings): CargoMessage {
  const opensWork = (segment: Segment): boolean => kind === "movins" && segment.tag === "HAN";
  const { lead: header, groups } = groupsOf(envelope.body, (segment) => opensCell(segment) || opensWork(segment));
  checkHeader(header);
  const entries: MessageEntry[] = [];
  const lost: Group[] = [];
  let code = "";
  for (const group of groups) {
    const work = MOVINS_WORK.get(code);
    if (opensWork(group[0])) code = group[0].code(1);
    else if (code === "VOI" || (!work && kind === "baplie" && isLost(group)) || (work === "load" && isLost(group))) {
      lost.push(group);
    } else if (code === "EXC" || code === "BAL")
      warnings.add(`cells under HAN+${code} hold no cargo, and are left out`);
    else if (kind === "movins" && !work)
      group[0].refuse("expected HAN with DIS, SHI, RES, LOA or COD before this cell");
    else
      entries.push(
        ...readCellGroup(group, entries.length + 1, warnings).map((entry) => (work ? { ...entry, work } : entry)),
      );
  }
  const isLoadList =
    kind === "baplie" && entries.length > 0 && entries.every(({ cell, position }) => !cell && !position);
  return compact({
    ...readHeader(kind, envelope, header, warnings),
    ...(isLoadList && ({ kind: "load-list", sentAs: kind, work: "load" } as const)),
    port: portIn(header, "5"),
    nextPort: portIn(header, "61"),
    partial: find(header, "BGM")?.value(1) === "659" || undefined,
    lostSlots: unlessEmpty(readLostSlots(lost, entries)),
    entries,
  });
}
