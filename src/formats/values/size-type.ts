import { usualTareKg } from "../../model/cargo/weights.ts";

/** Trade spellings start with feet, so they clash with ISO 6346: 45G1 is 40 ft long, 45HC is 45 ft. */
const TRADE_LENGTHS: Record<string, string> = { 10: "1", 20: "2", 30: "3", 40: "4", 45: "L", 48: "M", 53: "P" };

const TRADE_KINDS: [spellings: string, heightAndType: string][] = [
  ["DV DC DRY GP ST STD SD BX DB HD DRYVAN VAN BOX GENERALPURPOSE DRYFREIGHT DRYCARGO", "2G1"],
  ["DH HDV", "5G1"],
  ["PW HW HP PALLETWIDE", "EG1"],
  ["RF RE RT REF REEF REEFER REFRIGERATED", "2R1"],
  ["RH HR RQ HRF HCR", "5R1"],
  ["OT UT OPENTOP", "2U1"],
  ["HT HARDTOP", "2U6"],
  ["OH OQ HO", "5U1"],
  ["TK TN TD TG TNK TANK ISOTANK", "2T0"],
  ["FR FL PF PC FLAT FLATRACK", "2P1"],
  ["FH FQ SR", "5P1"],
  ["PL PLATFORM", "9P0"],
  ["VH VT VENT VENTILATED", "2V0"],
  ["BU BK BULK", "2B0"],
];
const TRADE = new Map(TRADE_KINDS.flatMap(([spellings, code]) => spellings.split(" ").map((word) => [word, code])));

const HIGH = /HIGH(CUBE)?|HICUBE|H[CQ]|96/g;
const PADDING = /CONTAINERS?|STANDARD|STEEL|COLLAPSIBLE|[SC]OC$|86/g;
const NOT_RUNNING = /NOR$|(NONOPERATING|NONOPERATED|NONOP)(REEFER)?/;

/** These follow 45 as ISO type groups too, where 45 means a 40 ft high cube. */
const ISO_GROUPS = /^45(GP|RE|RT|UT|TN|PF|PC|PL|VH|BU|BK)$/;
/** ISO type groups that the trade does not use, and the types with a letter in the place of their digit. */
const ISO_LETTERS = /^(SN|RS|HI|PS|AS|KL|N[HNP]|[GVBSRHUPKNT][ABDGJMVWXY])$/;

const squeezed = (text: string): string => text.toUpperCase().replace(/FEET|FOOT|FT|[\s'"’′″”`.,()/_-]/g, "");

/** A reefer that carries dry cargo, such as 40NOR. */
export function saysNotRunning(type: string): boolean {
  return NOT_RUNNING.test(squeezed(type).replace(/\d+$/, ""));
}

function tradeType(code: string): string | undefined {
  const feetFirst = code.replace(/^([A-Z]{2,})(\d\d)([A-Z]{2,})?$/, "$2$1$3");
  const [, feet = "", words = ""] = /^(\d\d)(.*)$/.exec(feetFirst) ?? [];
  const length = TRADE_LENGTHS[feet];
  if (!length || /^\d+$/.test(words)) return undefined;
  const kind = TRADE.has(words) ? words : words.replace(HIGH, "").replace(PADDING, "");
  const notRunning = NOT_RUNNING.test(kind);
  const type = TRADE.get(kind.replace(NOT_RUNNING, "") || (notRunning ? "RF" : "DV"));
  // Boxes of 45 ft and more are built as high cubes, and so are the 40 ft reefers that sail as dry boxes.
  const isHigh = Number(feet) >= (notRunning ? 40 : 45) || words.search(HIGH) >= 0;
  return type && length + (isHigh ? type.replace(/^2/, "5") : type);
}

/** The ISO 6346 code for an ISO code, old or new, or for a trade spelling such as 40'HC or 40 ft high cube reefer. */
export function readSizeType(text: string): string | undefined {
  const code = squeezed(text).replace(/(?<=^[24L][25]R\d)NOR$/, "");
  const trade = ISO_GROUPS.test(text.trim().toUpperCase()) ? undefined : tradeType(code);
  if (trade) return trade;
  // Read as ISO, an unknown trade spelling would be a box of 8 ft, lower than almost any.
  if (/^[24]0[A-Z]{2}$/.test(code) && !ISO_LETTERS.test(code.slice(2))) return undefined;
  return /^(\d{4}|[0-9A-P][0-9C-FL-P][A-Z][0-9A-Z])$/.test(code) ? code : undefined;
}

/** A usual gross weight, for a container whose message gives none. */
export function usualWeightKg(type: string, empty = false): number {
  return usualTareKg(type) + (empty ? 0 : 16_000);
}
