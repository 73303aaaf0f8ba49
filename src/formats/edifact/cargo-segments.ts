/** A container's fields as the segments of BAPLIE 2.2. */
import type { CargoEntry, Hazard } from "../../model/cargo/cargo.ts";
import type { Segment } from "../segments.ts";
import { UNKNOWN_PORT } from "../values/names.ts";
import { OVERHANGS } from "./cargo-details.ts";
import type { HazardGroup } from "./hazards.ts";
import { built } from "./write-segments.ts";

/** Of one component of free text. */
const TEXT_LENGTH = 70;
export const LIMITED_QUANTITY = "LIMITED QUANTITY";

/** A long text goes on in the next component. */
function inTexts(text: string, most = 5): string[] {
  const pieces = text.match(new RegExp(`\\S.{0,${TEXT_LENGTH - 1}}(?= |$)|\\S{${TEXT_LENGTH}}`, "g"));
  return pieces?.slice(0, most) ?? [];
}

export const textSegment = (subject: string, text: string): Segment => built("FTX", subject, "", "", inTexts(text));

export function portSegment(qualifier: number, port: string | undefined): Segment[] {
  return port && port !== UNKNOWN_PORT ? [built("LOC", qualifier, [port, 139, 6])] : [];
}

/** Three digits, as the manual asks: 05.0, -18.0. */
const degrees = (celsius: number): string => (celsius < 0 ? "-" : "") + Math.abs(celsius).toFixed(1).padStart(4, "0");

export function gaugeSegments({ overCm }: CargoEntry): Segment[] {
  if (!overCm) return [];
  return [...OVERHANGS].flatMap(([qualifier, [side, component]]) => {
    const cm = overCm[side];
    return cm && qualifier !== "13" ? [built("DIM", qualifier, ["CMT", ...Array(component - 2).fill(""), cm])] : [];
  });
}

export function reeferSegments({ reefer, temperatureC, temperatureRangeC }: CargoEntry): Segment[] {
  if (!reefer) return [];
  // TMP is what marks a running reefer. A setting that is not known is left blank, never made up.
  const setting = built("TMP", 2, temperatureC === undefined ? [] : [degrees(temperatureC), "CEL"]);
  return temperatureRangeC ? [setting, built("RNG", 4, ["CEL", ...temperatureRangeC.map(degrees)])] : [setting];
}

export interface SubstanceNote {
  name?: string;
  netKg?: string;
  reference?: string;
  remarks: string[];
}

/** Version 2 has one FTX for a substance, whose first three texts have their own uses. That leaves two for remarks. */
export function substanceNote({ name = "", netKg, reference, remarks }: SubstanceNote): Segment[] {
  const rest = name.slice(TEXT_LENGTH).trim();
  const said = [...remarks, ...(rest ? [`...${rest}`] : [])].join("; ");
  if (!name && !netKg && !reference) return said ? [textSegment("AAC", said)] : [];
  return [built("FTX", "AAD", "", "", [name.slice(0, TEXT_LENGTH), netKg, reference, ...inTexts(said, 2)])];
}

export function hazardSegments(hazard: Hazard): HazardGroup {
  const { flashpointC, name, limitedQuantity, packingGroup, subsidiary = [] } = hazard;
  const flashpoint = flashpointC === undefined ? [] : [flashpointC, "CEL"];
  const main = hazard.class === "unknown" ? "" : hazard.class;
  return [
    built("DGS", "IMD", main, hazard.un, flashpoint, packingGroup, "", "", "", "", subsidiary),
    ...substanceNote({ name, remarks: limitedQuantity ? [LIMITED_QUANTITY] : [] }),
  ];
}
