/** The names that people give to the columns of a load list. */
import { CENTIMETRES, KILOGRAMS } from "../values/measures.ts";
import type { Value } from "./sheet.ts";

/** A new name needs adding only here. Where a list has two columns for one field, the earlier name is tried first. */
export const COLUMN_NAMES = {
  id: "container, equipment, unit, box, id, Containernummer, conteneur, contenedor",
  prefix: "prefix, container prefix",
  booking: "booking, booking ref, booking reference",
  count: "count, quantity, qty, units, containers, of containers, boxes",
  from: "POL, load port, loading port, port of loading, port of load, from, load, loading, LP, Ladehafen, laadhaven",
  to: "POD, discharge port, port of discharge, disch port, dis port, to, discharge, disch, DP, unloading port, Löschhafen, loshaven",
  shipFrom: "SPOL, ship POL, vessel POL, current POL",
  shipTo:
    "SPOD, ship POD, vessel POD, current POD, next POD, first POD, 1st POD, POD 1, operational POD, ship's POD, feeder POD",
  via: "transhipment port, transshipment port, transhipment, transshipment, T/S port, T/S, POT, via, T/S 1, T/S port 1, relay port",
  origin: "origin, origin port, port of origin, OPOL, POO, POR, place of receipt",
  destination:
    "final destination, FPOD, FND, final POD, destination, destination port, dest, place of delivery, delivery",
  type: "ISO, ISO type, ISO size type, size type, type size, SZTP, sz tp, sz ty, STIF, type, tp, equipment type, unit type, Typ, tipo",
  size: "size, length, sz, feet, ft, equipment size",
  height: "height, high cube, HC",
  vgm: "VGM, VGM weight, verified gross mass, verified weight, verified gross weight, verified, VGM status",
  gross:
    "gross weight, gross, gross mass, GW, GWT, G weight, weight, total weight, weight incl tare, mass, Gewicht, Bruttogewicht, Brutto, poids, poids brut, peso, peso bruto",
  net: "net weight, net, cargo weight, cargo gross weight, gross cargo weight, goods weight, commodity weight, payload",
  tare: "tare, tare weight",
  weightUnit: "weight unit, VGM unit, UOM, weight UOM, unit of measure",
  fullOrEmpty: "full empty, F/E, E/F, empty full, F/M, L/E, FCL MTY, laden empty, freight kind",
  status: "status, booking status, state, load status, cancelled, canceled",
  action: "action",
  assumed: "assumed",
  unread: "not read",
  empty: "empty, is empty, MT, MTY",
  full: "full, laden",
  reefer:
    "reefer, reef alive, live reefer, reefer live, reef, live, active reefer, operating reefer, is reefer, RF, plug",
  temperature:
    "temperature, temp, reef temp, reefer temp, reefer temperature, set point, set temp, temp setting, temp range, temperature range, Temperatur, temperatura, reefer setting, reefer set point, reefer set temp, RF temp, carriage temp, carrying temp, required temp, TMP",
  leastTemperature: "min temp, minimum temp",
  mostTemperature: "max temp, maximum temp",
  temperatureUnit: "temp unit, temperature unit",
  hazardClass:
    "IMDG class, IMO class, DG class, hazard class, haz class, class, IMDG, IMO, IMCO, IMO DG, IMO UN, IMDG class UN, IMO class UN, DG class UN, class UN, Gefahrgutklasse, classe, clase, dangerous goods class, hazardous class, hazmat class, primary class, IMO Klasse, IMDG Klasse, UN IMO class, UN DG class",
  dangerous:
    "dangerous, dangerous goods, DG, DGS, hazardous, hazard, haz, hazmat, DG cargo, hazardous cargo, dangerous cargo, Gefahrgut, dangereux, peligroso, DGR, hazards",
  un: "UN, UNNO, UN Nummer, UNDG, DG UN, IMDG UN",
  subsidiary: "subsidiary, subsidiary risk, subsidiary hazard, sub risk, sub class, IMO sub, DG sub",
  packingGroup: "packing group, PG, packaging group, pack group, PKG group",
  flashpoint: "flashpoint, FP, flash pt, Flammpunkt",
  limitedQuantity: "limited quantity, LQ, ltd qty",
  top: "over height, OH, OOG height, OOG top, over top, OOH, OOG H, over dimension H, over dimension height, OVH, excess height",
  left: "over left, OOG left, over width left, OWL, OW left, over port, OOG L, OW port, over width port, over width L, overhang left",
  right:
    "over right, OOG right, over width right, OWR, OW right, over starboard, OOG R, OW starboard, over width starboard, over width R, overhang right",
  width: "over width, OW, OOG width, OOW, OOG W, over dimension W, over dimension width",
  front:
    "over front, OOG front, over length front, OLF, over fore, OOG fore, OOG F, over length fore, over length F, overhang front",
  back: "over back, OOG back, over length back, OLB, OLA, over aft, OOG aft, OOG A, OOG B, OOG rear, over rear, over length aft, over length rear, over length A, overhang back",
  length: "over length, OL, OOG length, over dimension L, over dimension length",
  outOfGauge: "OOG, out of gauge, OOG details, OOG dimensions, over dimensions, over dimension, oversize",
  stow: "stow, special stow, stowage instruction, stow instruction, handling, handling instruction, special stowage, stowage request, stow request, stowage requirement",
  onDeck: "on deck, deck only, on deck only",
  underDeck: "under deck, below deck, under deck only",
  cell: "cell, slot, position, stowage, stow position, stowage position, stowage location, location, bay row tier, cell position",
  bay: "bay",
  row: "row",
  tier: "tier",
  pin: "pin, pinned cell",
  forecast: "forecast, is forecast",
  priority: "priority",
  operator: "operator, line, carrier, OPR, shipping line, line operator",
  goods: "goods, commodity, cargo, description, cargo description",
  remarks: "remarks, remark, comments, comment, notes, note, special instructions, instructions, stowage remarks",
  voyage: "voyage, voy",
  vessel: "vessel, ship, vessel name",
} as const;

export type Field = keyof typeof COLUMN_NAMES;

export interface Column {
  field: Field;
  index: number;
  title: string;
  /** Such as KG in "Weight (kg)". */
  unit?: string;
  rank: number;
}

/** The rank of a column such as "Class 2", which adds to the field's others. */
export const NUMBERED = 1000;

const SHORT_FORMS: [RegExp, string][] = [
  [/\b(CNTR|CONT|CTR|CNT|CTNR|CTN)\b/g, "CONTAINER"],
  [/\b(EQ|EQP|EQUIP|EQPT)\b/g, "EQUIPMENT"],
  [/\b(WT|WGT|WGHT)\b/g, "WEIGHT"],
  [/\b(BKG|BOOK)\b/g, "BOOKING"],
  [/\bSTS\b/g, "STATUS"],
  [/\bTEMPERATURE\b/g, "TEMP"],
  [/\bCLASS(ES| ES)\b|\bCL\b/g, "CLASS"],
  [/\bINSTRUCTIONS\b/g, "INSTRUCTION"],
  [/\bHGT\b/g, "HEIGHT"],
  [/\bSTBD\b/g, "STARBOARD"],
  [/\bOOG OVER\b/g, "OVER"],
];

function wordsOf(title: string): string[] {
  const capitals = title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, " ");
  return SHORT_FORMS.reduce((text, [short, long]) => text.replace(short, long), capitals)
    .split(" ")
    .filter(Boolean);
}

const KNOWN = new Map(
  Object.entries(COLUMN_NAMES).flatMap(([field, names]) =>
    names.split(", ").map((name, rank) => [wordsOf(name).join(""), { field: field as Field, rank }] as const),
  ),
);

const WEIGHTS: Field[] = ["vgm", "gross", "net", "tare"];
const LENGTHS: Field[] = ["top", "left", "right", "width", "front", "back", "length", "outOfGauge"];
const TEMPERATURES: Field[] = ["temperature", "leastTemperature", "mostTemperature", "flashpoint"];
/** A container with several substances may have a numbered set of these columns for each. */
const OF_A_SUBSTANCE: Field[] = ["hazardClass", "un", "subsidiary", "packingGroup", "flashpoint"];
const FLAGS: Field[] = ["dangerous", "reefer", "outOfGauge", "empty", "limitedQuantity"];

function takesUnit(field: Field, unit: string): boolean {
  if (WEIGHTS.includes(field)) return KILOGRAMS.has(unit);
  if (LENGTHS.includes(field)) return CENTIMETRES.has(unit);
  if (TEMPERATURES.includes(field)) return /^(C|F|CEL|FAH|CELSIUS|FAHRENHEIT)$/.test(unit);
  return field === "size" && unit === "FT";
}

/** "Container", "No.", "Code" and "Y/N" around a name say nothing more. */
function lookUp(words: string[]): Pick<Column, "field" | "rank"> | undefined {
  const whole = words.join("");
  const bare = whole.replace(/^(NO|NUMBER)(?=OF)|(NOS?|NR|NUM|NBR|NUMBER|CODE|ID|YN|6346|LOCODE|UNLOCODE)$/g, "");
  const names = [whole, bare, bare.replace(/^CONTAINER/, ""), bare.replace(/^CNTR/, "CONTAINER")];
  const named = [...names, words.toReversed().join("")].map((name) => KNOWN.get(name)).find(Boolean);
  // Words that each name the same field name it together, as in "Slot position".
  const [first, ...others] = words.map((word) => KNOWN.get(word));
  return named ?? (others.every((other) => other?.field === first?.field) ? first : undefined);
}

/** Such as "IMO class 2", "UN No / IMO class" or "DG flag". */
function qualified(words: string[]): Pick<Column, "field" | "rank"> | undefined {
  const title = words.join(" ");
  const among = (fields: Field[], qualifier: RegExp): Pick<Column, "field" | "rank"> | undefined => {
    const found = lookUp(title.replace(qualifier, "").split(" ").filter(Boolean));
    return found && fields.includes(found.field) ? found : undefined;
  };
  const numbered = among(OF_A_SUBSTANCE, /(?<=\D)[1-9]$/);
  if (numbered) return { ...numbered, rank: NUMBERED };
  return (
    among(OF_A_SUBSTANCE, /(?<=UN )(NO|NUMBER)\b/) ??
    among(FLAGS, /^IS | (FLAG|IND|INDICATOR|DETAILS?|INFO|INFORMATION)$/)
  );
}

/** What a title means, whatever its column. */
export function meaningOfTitle(value: Value): Pick<Column, "field" | "rank" | "unit"> | undefined {
  const title = String(value).slice(0, 80);
  for (const words of [wordsOf(title), wordsOf(title.replace(/([a-z])([A-Z])/g, "$1 $2"))]) {
    const plain = lookUp(words) ?? qualified(words);
    if (plain) return plain;
    const unit = words.at(-1) ?? "";
    const named = words.slice(0, -1).filter((word) => !["IN", "DEG", "METRIC"].includes(word));
    const found = named.length === 0 && unit.length > 1 ? KNOWN.get("WEIGHT") : lookUp(named);
    if (found && takesUnit(found.field, unit)) return { ...found, unit };
  }
  return undefined;
}

/** Where a field's first name would not tell a planner what it is. */
const CLEARER: Partial<Record<Field, string>> = { type: "type" };

/** The first of a field's names, with a unit if it has one. */
export function nameOf({ field, unit }: Pick<Column, "field" | "unit">): string {
  const name = CLEARER[field] ?? COLUMN_NAMES[field].split(", ")[0] ?? "";
  return unit ? `${name} (${TEMPERATURES.includes(field) ? unit : unit.toLowerCase()})` : name;
}

/** One name for each field, and for each unit that it is often given in. */
export function columnChoices(): string[] {
  return (Object.keys(COLUMN_NAMES) as Field[]).flatMap((field) => {
    const units = WEIGHTS.includes(field) ? ["kg", "t", "lb"] : TEMPERATURES.includes(field) ? ["C", "F"] : [undefined];
    return units.map((unit) => nameOf({ field, unit }));
  });
}
