import type { Amount, MatrixStep, VoyageMatrix } from "../../model/plan/matrix.ts";
import { containersOf, ON_ARRIVAL } from "../../model/voyage/container.ts";
import { idealHours } from "../../model/voyage/crane-rate.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { roomOf } from "./capacity.ts";
import { type Load, loadOf, NO_LOAD, plus, totalOf } from "./load.ts";
import { overbookings } from "./overbooking.ts";
import { stretchOf } from "./stretches.ts";

const amountOf = ({ containers, teu }: Load): Amount => ({ containers, teu });

/** For each call of loading, the cargo by call of discharge. The last entry stays aboard. */
function bookings(voyage: Voyage): (loadCall: number) => Load[] {
  const none = Array.from({ length: voyage.calls.length + 1 }, () => NO_LOAD);
  const rows = new Map<number, Load[]>();
  for (const container of containersOf(voyage)) {
    const row = rows.get(container.loadCall) ?? [...none];
    rows.set(container.loadCall, row);
    row[container.dischargeCall] = plus(row[container.dischargeCall] ?? NO_LOAD, loadOf(container));
  }
  return (loadCall) => rows.get(loadCall) ?? none;
}

/** The classic method's table of the voyage. It takes every booking as loaded, so it needs no search. */
export function voyageMatrix(voyage: Voyage): VoyageMatrix {
  const { calls } = voyage;
  const ports = calls.map(({ port }) => port);
  const room = roomOf(voyage);
  const loadingAt = bookings(voyage);
  const allLoaded = totalOf(calls.flatMap((_, call) => loadingAt(call))).containers;
  const { teu, plugs, tonnes } = room;
  const matrix: VoyageMatrix = { ports, capacity: { teu, plugs, tonnes }, steps: [], stretches: [], overbooked: [] };
  let aboard = loadingAt(ON_ARRIVAL);

  const addStep = (kind: MatrixStep["kind"], call: number, cargo: Load[]): void => {
    const [moved, after] = [totalOf(cargo), totalOf(aboard)];
    const taken = after.teu + after.lostTeu;
    matrix.steps.push({
      kind,
      call,
      port: ports[call] ?? "",
      to: cargo.map(amountOf),
      total: amountOf(moved),
      share: kind === "load" ? moved.containers / Math.max(1, allLoaded) : undefined,
      hours: kind === "arrive" || !calls[call] ? undefined : idealHours(calls[call], moved.containers),
      aboard: { ...amountOf(after), reefers: after.reefers, tonnes: after.kg / 1000, lostTeu: after.lostTeu },
      freeTeu: room.teu - taken,
      fill: taken / Math.max(1, room.teu),
    });
  };

  addStep("arrive", 0, aboard);
  ports.forEach((port, call) => {
    const discharge = aboard.map((load, to) => (to === call ? load : NO_LOAD));
    aboard = aboard.with(call, NO_LOAD);
    if (call > 0 || totalOf(discharge).containers > 0) addStep("discharge", call, discharge);

    const loading = loadingAt(call);
    const stretch = stretchOf(call, ports, loading, aboard);
    if (stretch) matrix.stretches.push(stretch);
    aboard = aboard.map((load, to) => plus(load, loading[to] ?? NO_LOAD));
    if (call < ports.length - 1 || stretch) addStep("load", call, loading);
    matrix.overbooked.push(...overbookings(call, port, totalOf(aboard), room));
  });
  return matrix;
}
