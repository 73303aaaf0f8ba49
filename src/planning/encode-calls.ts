// The rotation as records for the core.
import { craneRate } from "../model/voyage/crane-rate.ts";
import type { Call, Voyage } from "../model/voyage/voyage.ts";
import type { Input } from "./boundary/wire.ts";

/** A crane comes to a bay to discharge it, and mostly again to load it. */
const TRIPS_TO_A_BAY = 2;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function meanRate(call: Call): number {
  return mean(Array.from({ length: Math.max(1, call.cranes ?? 0) }, (_, crane) => craneRate(call, crane + 1)));
}

export function callsOf({ calls, rules = {} }: Voyage): Input<"Call">[] {
  const meanRestowCost = mean(calls.flatMap(({ restowCost }) => restowCost ?? []));
  return calls.map((call, index) => {
    const rate = meanRate(call);
    const liftsIn = (seconds = 0): number => (seconds * rate) / 3600;
    const outlook = call.outlook === true;
    return {
      cranes: call.cranes ?? 0,
      twinLift: call.twinLift === true,
      hoursPerLift: 1 / rate,
      coverLifts: 2 * liftsIn(call.hatchCoverSeconds),
      travelLifts: TRIPS_TO_A_BAY * liftsIn(call.bayTravelSeconds),
      restowPrice: call.restowCost === undefined ? 1 : call.restowCost / meanRestowCost,
      restowInPlace: call.restowInPlace === true,
      outlook,
      pairedTwenties: !outlook && rules.pairedTwenties === true,
      lighterOnTop: !outlook && rules.lighterOnTop === true,
      maxDraught: Math.min(call.maxDraught ?? Infinity, calls[index + 1]?.maxDraught ?? Infinity),
    };
  });
}
