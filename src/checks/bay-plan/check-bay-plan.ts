import type { CargoMessage } from "../../model/cargo/message.ts";
import { hasTanks } from "../../model/plan/ballast.ts";
import { withLapsedForecast } from "../../model/plan/forecast.ts";
import type { Plan } from "../../model/plan/plan.ts";
import type { Ballast } from "../../model/ship/vessel.ts";
import { type Container, containersOf } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { checkCalls } from "../check-plan.ts";
import { Findings } from "../findings.ts";
import { CARGO } from "../rules/cargo.ts";
import { impliedWork } from "./implied-work.ts";
import { matchCargo } from "./match-cargo.ts";
import { voyageFrom } from "./one-call.ts";
import { overstowsOf } from "./overstows.ts";

/** Of the calls at the port that the bay plan leaves, or else of all, the one whose cargo is most like its own. */
function callOf({ calls }: Voyage, containers: Container[], { port, entries }: CargoMessage): number {
  const ids = new Set(entries.map(({ id }) => id));
  const listed = containers.filter(({ id }) => ids.has(id));
  const likeness = (call: number): number =>
    listed.filter(({ loadCall, dischargeCall }) => loadCall <= call && call < dischargeCall).length;
  const atPort = [...calls.keys()].filter((call) => calls[call]?.port === port);
  const scored = (atPort.length > 0 ? atPort : [...calls.keys()]).map((call) => ({ call, score: likeness(call) }));
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).call;
}

/**
 * Judges a departure bay plan from anywhere, by the fewest moves that lead to it. The result is a plan of that one
 * call, with the overstows that it leaves for later ones, and the voyage as it goes on from there.
 * `call` indexes the rotation, and is found if not given. `ballast` is what she leaves with.
 */
export function checkBayPlan(
  given: Voyage,
  bayPlan: CargoMessage,
  call?: number,
  ballast?: Ballast,
): { voyage: Voyage; plan: Plan } {
  // A bay plan shows what was really loaded, so no forecast is missed in it.
  const voyage = withLapsedForecast(given, given.calls.length);
  const containers = containersOf(voyage);
  const firstCall = call ?? callOf(voyage, containers, bayPlan);
  const port = voyage.calls[firstCall]?.port;
  const findings = new Findings();
  const report = findings.at(0, CARGO);
  if (bayPlan.port !== port) {
    report.warn(`the bay plan leaves ${bayPlan.port ?? "no named port"}, and is judged as the departure from ${port}`);
  }

  const listed = matchCargo(containers, bayPlan.entries, firstCall, report);
  const rest = voyageFrom(voyage, containers, listed, firstCall, report);
  if (ballast && firstCall > 0) rest.ballast = ballast;
  const work = impliedWork(rest, new Map(listed.map(({ entry, where }) => [entry.id, where])));
  const { plan, ship } = checkCalls(rest, [{ ...work, ...(ballast && { ballast }) }], 1, findings);
  const notChecked = [
    "Cranes and the order of work: a bay plan has no moves.",
    ...(hasTanks(voyage.vessel) && !ballast
      ? ["Her true ballast: a bay plan has none, so the tanks are taken as the voyage file gives them."]
      : []),
    ...(firstCall > 0
      ? [`The discharge at ${port}: cargo from earlier ports is taken to have arrived where it is.`]
      : []),
    ...plan.verdict.notChecked,
  ];
  const overstows = overstowsOf(ship, rest.calls);
  return { voyage: rest, plan: { ...plan, verdict: { ...plan.verdict, notChecked }, firstCall, overstows } };
}
