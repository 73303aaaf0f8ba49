/** COPRAR, COARRI, COPARN, VERMAS, IFTMBF and IFTMBC: a group of segments for each container or booking line. */

import type { CargoMessage, MessageEntry, MessageKind, Work } from "../../model/cargo/message.ts";
import { isBooking } from "../../model/changes/update.ts";
import { find, groupsOf, type Segment } from "../segments.ts";
import { omitsTare, weighByGoods, weightOfEach } from "../values/booked-weight.ts";
import { readCell } from "../values/cell.ts";
import { compact } from "../values/compact.ts";
import { readCount } from "../values/measures.ts";
import { isContainerNumber, readContainerId } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import { GROSS, readReefer, WHOLE, weightIn } from "./cargo-details.ts";
import { isAccessory, operatorIn, readEquipment } from "./equipment.ts";
import { readHazards, splitHazards } from "./hazards.ts";
import { onMainLeg, portIn, readHeader } from "./header.ts";
import type { Envelope } from "./interchange.ts";

const DOCUMENTS: [Work, codes: string[]][] = [
  ["load", ["45", "121", "270", "122", "46"]],
  ["discharge", ["43", "118", "98", "119", "44"]],
  ["restow", ["24"]],
];
const STATUS_WORK = new Map<string, Work>([
  ["5", "shift"],
  ["14", "restow"],
]);
const NET = ["AAL", "N", "AAA"];

function workOf(kind: MessageKind, header: Segment[]): Work | undefined {
  if (kind === "vermas") return undefined;
  if (kind !== "coprar" && kind !== "coarri") return "load";
  const code = find(header, "BGM")?.value(1) ?? "";
  const named = DOCUMENTS.find(([, codes]) => codes.includes(code))?.[0];
  return named ?? (portIn(header, "11") && !portIn(header, "9") ? "discharge" : "load");
}

function readLine(group: Segment[], header: Segment[], message: CargoMessage, warnings: Warnings): MessageEntry {
  const segments = onMainLeg(group, find(group, "TDT", "20"));
  const { id, ...unit } = readEquipment(segments, warnings);
  const count = find(segments, "EQN")?.read((eqn) => readCount(eqn.value(1) || "1"));
  const booking = unit.booking ?? message.booking;
  // Beside a count, what stands in place of a container number is a serial number.
  const numbered = id !== undefined && (count === undefined || (count === 1 && isContainerNumber(id)));
  const name = numbered ? id : (booking ?? message.reference ?? message.kind.toUpperCase());
  const position = find(segments, "LOC", "147");
  const cell = readCell(position?.value(2) ?? "");
  if (position?.value(2) && !cell) warnings.add("a position that is no cell", position.place);
  const isWorked = message.kind === "coprar" || message.kind === "coarri";
  const entry = compact<MessageEntry>({
    id: name,
    from: portIn(header, "9"),
    to: portIn(header, "11", "12"),
    operator: operatorIn(header),
    ...unit,
    count: numbered ? undefined : (count ?? 1),
    cell,
    booking,
    work: isWorked ? STATUS_WORK.get(group[0]?.value(5) ?? "") : undefined,
  });
  weigh(entry, segments, isBooking(message), warnings);
  return entry;
}

function weigh(entry: MessageEntry, segments: Segment[], isBooked: boolean, warnings: Warnings): void {
  const { count = 1, id, weightKg } = entry;
  const each = (kg: number): number => weightOfEach(kg, count, false, warnings, id);
  const { own } = splitHazards(segments);
  const [net, tare] = [weightIn(own, NET), weightIn(own, ["T"])];
  // Beside a tare, a booking's gross weight is that of the goods. In any message, so is one below the tare,
  // or next to the net weight.
  const mayBeGoods = weightKg && tare && !entry.empty && !weightIn(own, ["VGM", ...WHOLE]);
  if (mayBeGoods && (net === undefined ? isBooked || weightKg < tare : omitsTare(weightKg, net, entry.type))) {
    warnings.add("the gross weight is taken as that of the goods, so the tare is added", id);
    Object.assign(entry, { weightKg: each(weightKg) + tare, weightAssumed: true });
  } else if (weightKg !== undefined) entry.weightKg = each(weightKg);
  else if (tare !== undefined && (net !== undefined || entry.empty)) entry.weightKg = each(net ?? 0) + tare;
  else if (net !== undefined) weighByGoods([entry], each(net) * count, warnings);
}

/** A booking lists its goods apart. They go in the containers that SGP names, or else in any of them. */
function addGoods(entries: MessageEntry[], items: Segment[][], warnings: Warnings): void {
  let goodsKg = 0;
  for (const item of items) {
    const own = groupsOf(item, ({ tag }) => tag === "DGS" || tag === "SGP").lead;
    goodsKg += weightIn(own, GROSS) ?? weightIn(own, NET) ?? 0;
    const [hazards, reefer] = [readHazards(splitHazards(item).groups, warnings), readReefer(item)];
    if (!hazards && !reefer.reefer) continue;
    if (items.length * entries.length > 1e6) item[0]?.refuse("too many goods items for so many containers");
    const named = item.filter(({ tag }) => tag === "SGP").map((sgp) => sgp.read(() => readContainerId(sgp.value(1))));
    const holders = entries.filter(({ id }) => named.includes(id));
    for (const entry of holders.length > 0 ? holders : entries) {
      if (hazards) entry.dangerous = [...(entry.dangerous ?? []), ...hazards];
      if (!entry.reefer) Object.assign(entry, reefer);
    }
  }
  weighByGoods(entries, goodsKg, warnings);
}

/** A booking may name only where the carrier takes over and hands back the goods. */
function addInlandPlaces(entries: MessageEntry[], header: Segment[], warnings: Warnings): void {
  const [receipt, delivery] = [portIn(header, "88"), portIn(header, "7", "8")];
  for (const entry of entries) {
    const to = entry.destination ?? delivery;
    if (!entry.from && receipt) {
      warnings.add("no load port, so the place of receipt is used", entry.id);
      entry.from = receipt;
    }
    if (!entry.to && to) {
      warnings.add("no discharge port, so the place of delivery is used", entry.id);
      entry.to = to;
    }
  }
}

export function readEquipmentList(kind: MessageKind, envelope: Envelope, warnings: Warnings): CargoMessage {
  const { lead, groups } = groupsOf(envelope.body, ({ tag }) => tag === "EQD" || tag === "GID");
  const header = onMainLeg(lead, find(lead, "TDT", "20") ?? find(lead, "TDT"));
  const message = readHeader(kind, envelope, header, warnings);
  const work = workOf(kind, header);
  // Each line looks through the header, so only the first of each qualifier is kept for it.
  const defaults = ["9", "11", "12", "CF", "CA"].flatMap(
    (code) => find(header, "LOC", code) ?? find(header, "NAD", code) ?? [],
  );
  const lines = groups.filter(([first]) => first.tag === "EQD" && !isAccessory(first));
  const entries = lines.map((group) => readLine(group, defaults, message, warnings));
  const goods = groups.filter(([first]) => first.tag === "GID");
  addGoods(entries, goods, warnings);
  if (work === "load" && message.function !== "change") addInlandPlaces(entries, lead, warnings);
  const stated = find(envelope.body, "CNT", "16")?.value(1, 2);
  const units = entries.reduce((sum, { count = 1 }) => sum + count, 0);
  if (stated && Number(stated) !== lines.length && Number(stated) !== units) {
    warnings.add("wrong container count in CNT", `it says ${stated.slice(0, 20)}, there are ${lines.length}`);
  }
  const port = work === "discharge" ? portIn(header, "11") : portIn(header, "9", ...(work === "load" ? [] : ["11"]));
  const replacesAll = kind === "coprar" && work === "load" && message.function === "replace" && !message.amends;
  return compact({ ...message, port, work, replacesAll: replacesAll || undefined, entries });
}
