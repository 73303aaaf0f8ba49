/** What a reader must know before trusting a plan, though it breaks no rule. The headline of every output gives it. */

import { isForecast } from "../model/plan/forecast.ts";
import type { PlannedCall } from "../model/plan/plan.ts";
import type { Finding, Verdict } from "../model/plan/verdict.ts";
import { isEstimated, placesOf } from "../model/ship/places.ts";
import type { Vessel } from "../model/ship/vessel.ts";
import { type Container, ON_ARRIVAL } from "../model/voyage/container.ts";
import { assumptionOf, oddWeightOf, unreadOf } from "./rules/declarations.ts";
import { isUnlocated } from "./unlocated.ts";
import { rounded } from "./wording.ts";

/** These rules warn only where a limit of the whole ship is missed and does not bind. */
const AT_SEA = ["stability", "draught", "righting-lever", "ballast"];
const HAZARDOUS = ["segregation", "reefer-distance", "dangerous-on-deck", "dangerous-barred"];
const OF_WARNINGS: Record<string, string> = {
  clearance: "cargo may touch its neighbours",
  "over-width": "cargo may touch its neighbours",
  "over-length": "cargo may touch its neighbours",
  "stack-limits": "stacks arrive beyond their limits",
  cranes: "the crane work that is taken as done is not judged",
  "hatch-covers": "it leaves hatch covers too little time",
  duplicate: "two containers have one number",
  "guessed-cell": "it relies on guessed cells",
};

const counting = (count: number, what: string): string[] =>
  count === 0 ? [] : [`${count.toLocaleString("en")} ${count === 1 ? "container has" : "containers have"} ${what}`];

function instability(calls: PlannedCall[]): string | undefined {
  const gmOf = ({ figures }: PlannedCall): number => figures.stability?.gm ?? Infinity;
  const [worst] = calls.filter((call) => gmOf(call) < 0).sort((a, b) => gmOf(a) - gmOf(b));
  return worst && `the ship is unstable, with a GM of ${rounded(gmOf(worst), 2)} m leaving ${worst.port}`;
}

function missedAtSea(warnings: Finding[], calls: PlannedCall[]): string[] {
  const first = warnings.find(({ rule, call }) => call !== undefined && AT_SEA.includes(rule));
  return first ? [`leaving ${calls[first.call ?? 0]?.port}, ${first.message}`] : [];
}

/** A stack may sail on as strained as it arrived. */
function strained({ faults }: Verdict, calls: PlannedCall[]): string[] {
  const first = calls.find(({ figures }) => figures.lashing?.beyond);
  if (!first || faults.some(({ rule }) => rule === "lashing")) return [];
  return [`deck stacks leave ${first.port} beyond their lashing limits`];
}

function ofCargo(containers: Container[], vessel: Vessel): string[] {
  const count = (test: (container: Container) => unknown): number => containers.filter(test).length;
  const isAtEstimate = (container: Container): boolean => {
    const place = container.loadCall === ON_ARRIVAL && placesOf(vessel).get(container.cell ?? "");
    return Boolean(place && isEstimated(place)) && !isUnlocated(container, vessel);
  };
  return [
    ...counting(
      count((container) => isUnlocated(container, vessel)),
      "no known place",
    ),
    ...counting(count(isAtEstimate), "a cell that the profile lacks"),
    ...counting(count(assumptionOf), "an assumed weight or type"),
    ...counting(
      count((container) => unreadOf(container).length),
      "particulars that were not taken into account",
    ),
    ...counting(count(oddWeightOf), "an unlikely weight"),
    ...counting(
      count(({ dangerous }) => dangerous?.some((hazard) => hazard.class === "unknown")),
      "dangerous goods of no known class",
    ),
  ];
}

export function cautionsOf(
  verdict: Verdict,
  calls: PlannedCall[],
  containers: Container[],
  vessel: Vessel,
): Pick<Verdict, "cautions" | "unstable"> {
  const { warnings } = verdict;
  const unstable = instability(calls);
  const warned = new Set(warnings.map(({ rule }) => rule));
  const cautions = [
    ...(unstable ? [unstable] : missedAtSea(warnings, calls)),
    ...strained(verdict, calls),
    ...ofCargo(containers, vessel),
    ...(containers.some(isForecast) ? ["some cargo is only forecast"] : []),
    ...(HAZARDOUS.some((rule) => warned.has(rule)) ? ["its dangerous goods need a look"] : []),
    ...Object.entries(OF_WARNINGS).flatMap(([rule, words]) => (warned.has(rule) ? words : [])),
  ];
  return { ...(cautions.length > 0 && { cautions: [...new Set(cautions)] }), ...(unstable && { unstable: true }) };
}
