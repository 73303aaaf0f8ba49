import { ballastAfter, tankLcg, waterCentre, waterIn } from "../../model/plan/ballast.ts";
import type { BarePlan } from "../../model/plan/plan.ts";
import { type HullSection, SEA_WATER, type Tank } from "../../model/ship/vessel.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { rounded } from "../values/measures.ts";
import { callAt, departureSegment, voyageSegments } from "./write-header.ts";
import { interchange, segment } from "./write-segments.ts";

const LONGEST_CODE = 25;

/** `aft` is the aft perpendicular, from which a TANSTA measures. */
function tankGroup(tank: Tank, tonnes: number, sections: HullSection[], aft: number): string[] {
  const centre = [tankLcg(tank, sections) - aft, tank.tcg, waterCentre(tank, tonnes)].map((metres) =>
    rounded(metres, 3),
  );
  return [
    segment("LOC", "ZZZ", [tank.name.slice(0, LONGEST_CODE), "", "", tank.name]),
    segment("MEA", "WT", "", ["TNE", rounded(tonnes, 3)]),
    segment("MEA", "DEN", "", ["D41", SEA_WATER]),
    segment("MEA", "VOL", "", ["MTQ", rounded(tonnes / SEA_WATER, 3)]),
    segment("MEA", "ACA", "", ["P1", rounded((100 * tonnes) / tank.maxTonnes, 1)]),
    segment("DIM", 1, ["MTR", ...centre]),
    segment("FTX", "AAI", "", "", "WATERBALLAST"),
  ];
}

/** The ballast tanks on departure from a call, as TANSTA. */
export function writeTansta(voyage: Voyage, plan: BarePlan, callIndex: number, now = new Date()): string {
  const { tanks = [], sections = [], perpendiculars } = voyage.vessel.hydrostatics ?? {};
  if (tanks.length === 0) throw new RangeError("the vessel has no tanks");
  const ballast = ballastAfter(voyage, plan.calls, callIndex + 1);
  return interchange(
    ["TANSTA", "D", "04B", "UN", "SMDG03"],
    callAt(voyage, callIndex).port,
    now,
    [
      ...voyageSegments(voyage, callIndex),
      departureSegment(voyage, plan, callIndex),
      ...tanks.flatMap((tank) => tankGroup(tank, waterIn(ballast, tank), sections, perpendiculars?.aft ?? 0)),
    ],
    plan,
  );
}
