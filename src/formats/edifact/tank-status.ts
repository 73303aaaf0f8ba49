/** TANSTA: what each of a ship's tanks holds. */
import type { CargoMessage, TankReading } from "../../model/cargo/message.ts";
import { find, groupsOf, type Segment } from "../segments.ts";
import { compact } from "../values/compact.ts";
import { KILOGRAMS, readDecimal, rounded } from "../values/measures.ts";
import { readWords } from "../values/names.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { portIn, readHeader } from "./header.ts";
import type { Envelope } from "./interchange.ts";

/** The places of the voyage itself: departure, arrival, delivery and next port. Any other opens a tank. */
const PORT_QUALIFIERS = ["5", "7", "60", "61"];

/** A measure names its kind in the first or the second element, by the sender's habit. */
function measure(group: Segment[], ...kinds: string[]): Segment | undefined {
  return group.find((mea) => mea.tag === "MEA" && [1, 2].some((element) => kinds.includes(mea.code(element))));
}

function amountOf(mea: Segment, what: string): number {
  const amount = mea.read(() => readDecimal(mea.value(3, 2), what));
  return amount >= 0 ? amount : mea.refuse(`expected ${what} that is not negative`);
}

function tonnesOf([loc, ...group]: [Segment, ...Segment[]], warnings: Warnings): number {
  const [weight, volume, density] = [measure(group, "WT", "G"), measure(group, "VOL"), measure(group, "DEN")];
  if (weight) {
    const kilograms = KILOGRAMS.get(weight.code(3) || "TNE");
    if (!kilograms) return weight.refuse(`expected a weight in TNE or KGM, found ${quoted(weight.value(3))}`);
    return (amountOf(weight, "a weight") * kilograms) / 1000;
  }
  if (volume?.code(3) !== "MTQ" || !density) return loc.refuse("this tank has no weight: expected MEA+WT");
  warnings.add("a tank has no weight, so its volume and density give it", loc.place);
  const given = amountOf(density, "a density");
  // No liquid aboard has ten times the density of water, so a larger figure is in kilograms a cubic metre.
  return amountOf(volume, "a volume") * (given > 10 ? given / 1000 : given);
}

function readTank(group: [Segment, ...Segment[]], warnings: Warnings): TankReading {
  const [loc] = group;
  const [code, name] = [1, 4].map((component) => loc.read(() => readWords(loc.value(2, component))));
  return compact({
    name: name ?? code ?? loc.refuse("expected the tank's code or name"),
    code,
    tonnes: rounded(tonnesOf(group, warnings), 3),
    contents: find(group, "FTX")?.read((ftx) => readWords(ftx.value(4))),
  });
}

export function readTankStatus(envelope: Envelope, warnings: Warnings): CargoMessage {
  const opensTank = (segment: Segment): boolean => segment.tag === "LOC" && !PORT_QUALIFIERS.includes(segment.code(1));
  const { lead, groups } = groupsOf(envelope.body, opensTank);
  const header = readHeader("tansta", envelope, lead, warnings);
  if (groups.length === 0 && header.function !== "cancel") envelope.unh.refuse("this TANSTA lists no tanks");
  return compact({
    ...header,
    port: portIn(lead, "5"),
    nextPort: portIn(lead, "61", "60", "7"),
    tanks: groups.map((group) => readTank(group, warnings)),
  });
}
