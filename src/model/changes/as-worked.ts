import type { CargoMessage } from "../cargo/message.ts";
import { asStowed } from "../plan/as-stowed.ts";
import type { CallWork, Move } from "../plan/plan.ts";
import { arrivalAt, type Stowage } from "../plan/stowage.ts";
import { placesOf } from "../ship/places.ts";
import { containersOf } from "../voyage/container.ts";
import type { Voyage } from "../voyage/voyage.ts";
import { reportsLoading, standingReports, workOf } from "./reports.ts";

const NO_SHOW = "no-show: the terminal did not report it loaded";

export function hasNoShows({ leftAshore }: CallWork): boolean {
  return leftAshore.some(({ reason }) => reason === NO_SHOW);
}

/** What is aboard after a call, going by its reports, and by its plan where they are silent. */
function reportedDeparture(expected: Stowage, planned: CallWork, reports: CargoMessage[]): Stowage {
  const loads = new Map(planned.moves.filter(({ kind }) => kind === "load").map((move) => [move.container, move.cell]));
  const aboard: Stowage = new Map([...expected, ...(reports.some(reportsLoading) ? [] : loads)]);
  for (const report of reports) {
    const before = new Map(aboard);
    if (report.kind === "baplie" && !report.partial) aboard.clear();
    for (const line of report.entries) {
      const cell = line.newCell ?? line.cell ?? before.get(line.id) ?? loads.get(line.id);
      if (workOf(line, report) === "discharge") aboard.delete(line.id);
      else if (cell !== undefined) aboard.set(line.id, cell);
    }
  }
  return aboard;
}

/**
 * The moves that lead from the ship's arrival at a call to the departure that was reported, in no order.
 * Undefined if the call went to plan. `earlier` is the work of the calls before it.
 */
export function asWorked(
  voyage: Voyage,
  earlier: CallWork[],
  planned: CallWork,
  reports: CargoMessage[],
): CallWork | undefined {
  const call = earlier.length;
  const containers = containersOf(voyage);
  const places = placesOf(asStowed(voyage, earlier).vessel);
  const arrival = arrivalAt(voyage, { calls: earlier }, call);
  const restowed = new Map(
    planned.moves.filter(({ kind }) => kind === "restow-on").map((move) => [move.container, move.cell]),
  );
  const expected: Stowage = new Map();
  for (const { id, dischargeCall } of containers) {
    const cell = arrival.get(id);
    if (cell !== undefined && dischargeCall !== call) expected.set(id, restowed.get(id) ?? cell);
  }
  const departure = reportedDeparture(expected, planned, standingReports(reports));

  const reasons = new Map(planned.leftAshore.map(({ container, reason }) => [container, reason]));
  // A terminal says nothing of the tanks, so they are as planned.
  const work: CallWork = { port: planned.port, moves: [], leftAshore: [], ballast: planned.ballast };
  for (const { id: container, loadCall } of containers) {
    const [was, now] = [arrival.get(container), departure.get(container)];
    // Cargo whose cell cannot even be estimated never has moves.
    if (was !== undefined && !places.has(was)) continue;
    if (was === undefined && now !== undefined) work.moves.push({ container, kind: "load", cell: now });
    else if (was !== undefined && now === undefined) work.moves.push({ container, kind: "discharge", cell: was });
    // A bay plan cannot show a restow back into the same cell, so a planned one is taken as done.
    else if (was !== undefined && now !== undefined && (was !== now || restowed.get(container) === now)) {
      work.moves.push({ container, kind: "restow-off", cell: was }, { container, kind: "restow-on", cell: now });
    } else if (loadCall === call) work.leftAshore.push({ container, reason: reasons.get(container) ?? NO_SHOW });
  }
  return sameWork(work, planned) ? undefined : work;
}

function sameWork(a: CallWork, b: CallWork): boolean {
  const facts = ({ moves, leftAshore }: CallWork): string =>
    [
      ...moves.map(({ container, kind, cell }: Move) => `${kind} ${cell} ${container}`),
      ...leftAshore.map(({ container }) => container),
    ]
      .sort()
      .join("\n");
  return a.port === b.port && facts(a) === facts(b);
}
