import { groupsBy } from "../../model/group-by.ts";
import type { BarePlan } from "../../model/plan/plan.ts";
import type { BaplieVersion, Call, Voyage } from "../../model/voyage/voyage.ts";
import { ediTime, segment, type Value } from "./write-segments.ts";

export function callAt({ calls }: Voyage, index: number): Call {
  const call = calls[index];
  if (!call) throw new RangeError(`the voyage has no call ${index}`);
  return call;
}

/** TDT demands one. Where no file names it, the line with the most cargo is the likeliest. */
export function carrierOf({
  carrier,
  onboard,
  cargo,
}: Pick<Voyage, "carrier"> & Record<"onboard" | "cargo", { operator?: string }[]>): string | undefined {
  if (carrier) return carrier;
  const operators = [...onboard, ...cargo].flatMap(({ operator }) => operator ?? []);
  return groupsBy(operators, (operator) => operator).sort((a, b) => b.length - a.length)[0]?.[0];
}

function shipSegment(voyage: Voyage, version: BaplieVersion): string {
  const { callSign, imo, vessel } = voyage;
  const number = voyage.voyageNumber ?? voyage.id;
  const carrier = carrierOf(voyage) ?? "UNKNOWN";
  // Version 1.0 of "init" put this word in the name.
  const name = vessel.name?.replace(/^Vessel \(inferred\)$| \(inferred\)$/, "").slice(0, 35);
  if (version === "3.1") {
    const ship: Value[] = imo ? [imo, "IMO", 11] : [callSign, "CALLSIGN", ""];
    return segment("TDT", 20, number, 1, "", [carrier, "LINES", 306], "", "", [...ship, name]);
  }
  const ship = callSign || !imo ? [callSign, 103, "ZZZ"] : [imo, 146, 11];
  return segment("TDT", 20, number, "", "", [carrier, 172, 20], "", "", [...ship, name]);
}

/** The ship, its voyage, this port and the next. */
export function voyageSegments(voyage: Voyage, callIndex: number): string[] {
  const next = voyage.calls[callIndex + 1];
  return [
    shipSegment(voyage, "2.2"),
    segment("LOC", 5, [callAt(voyage, callIndex).port, 139, 6]),
    ...(next ? [segment("LOC", 61, [next.port, 139, 6])] : []),
  ];
}

/** The manual asks for a date even where none is known, and then senders give the qualifier alone. */
export function timeSegment(
  qualifier: number,
  eta: string | undefined,
  laterSeconds = 0,
  format: 201 | 203 = 201,
): string {
  return segment(
    "DTM",
    eta ? [qualifier, ediTime(new Date(Date.parse(eta) + laterSeconds * 1000), format), format] : qualifier,
  );
}

export function departureSegment(voyage: Voyage, plan: BarePlan, callIndex: number, format?: 203): string {
  const lastMoveEnds = plan.calls[callIndex]?.moves.reduce((latest, { end = 0 }) => Math.max(latest, end), 0);
  return timeSegment(133, callAt(voyage, callIndex).eta, lastMoveEnds, format);
}

/** Version 3 gives each port with its time. */
export function baplieHeader(voyage: Voyage, plan: BarePlan, callIndex: number, version: BaplieVersion): string[] {
  const next = voyage.calls[callIndex + 1];
  if (version === "2.2") {
    const arrival = next?.eta ? [timeSegment(132, next.eta)] : [];
    return [...voyageSegments(voyage, callIndex), departureSegment(voyage, plan, callIndex), ...arrival];
  }
  return [
    shipSegment(voyage, version),
    ...(voyage.imo && voyage.callSign ? [segment("RFF", ["VM", voyage.callSign])] : []),
    segment("LOC", 5, callAt(voyage, callIndex).port),
    departureSegment(voyage, plan, callIndex, 203),
    ...(next ? [segment("LOC", 61, next.port), timeSegment(132, next.eta, 0, 203)] : []),
    segment("UNS", "D"),
  ];
}
