/** The example's COPRAR and its updates, as a carrier would send them. */
import {
  gaugeSegments,
  hazardSegments,
  portSegment,
  reeferSegments,
} from "../../src/formats/edifact/cargo-segments.ts";
import { built } from "../../src/formats/edifact/write-segments.ts";
import type { Segment } from "../../src/formats/segments.ts";
import { handlingCodes } from "../../src/formats/values/handling.ts";
import type { CargoEntry } from "../../src/model/cargo/cargo.ts";

type Line = Omit<CargoEntry, "id"> & { id?: string };

export interface Order {
  /** The message type, its directory and its SMDG version. */
  type: [string, string, string];
  /** The document's code, number and function. */
  bgm: [number, string, number];
  /** YYMMDD and HHMM. */
  sent: [string, string];
  booking?: string;
  lines: Line[];
}

function equipment(line: Line): Segment[] {
  return [
    built("EQD", "CN", line.id, [line.type, 102, 5], "", 2, line.empty ? 4 : 5),
    ...(line.count ? [built("EQN", line.count)] : []),
    ...portSegment(11, line.to),
    built("MEA", "AAE", line.count ? "G" : "VGM", ["KGM", line.weightKg]),
    ...gaugeSegments({ id: "", ...line }),
    ...reeferSegments({ id: "", ...line }),
    ...handlingCodes(line).map((code) => built("FTX", "HAN", "", code)),
    ...(line.dangerous ?? []).flatMap(hazardSegments),
  ];
}

export function carrierMessage({ type: [name, directory, version], bgm, sent, booking, lines }: Order): string {
  const message = [
    built("UNH", 1, [name, "D", directory, "UN", version]),
    built("BGM", ...bgm),
    ...(booking ? [built("RFF", ["BN", booking])] : []),
    built("TDT", 20, "118N", 1, "", ["STW", 172, 20], "", "", ["ZZST1", 103, "", "BALTIC TERN"]),
    ...portSegment(9, lines[0]?.from),
    built("NAD", "CA", ["STW", 160, 20]),
    ...lines.flatMap(equipment),
    built("CNT", [16, lines.length]),
  ];
  const trailer = [built("UNT", message.length + 1, 1), built("UNZ", 1, bgm[1])];
  return [built("UNB", ["UNOA", 2], "STW", "PLANNER", sent, bgm[1]), ...message, ...trailer]
    .map(({ text }) => `${text}'\n`)
    .join("");
}
