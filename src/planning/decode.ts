// The core's answer in the model's terms.

import type { CallWork, MoveKind } from "../model/plan/plan.ts";
import type { Container } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { ashoreReason } from "./ashore-reasons.ts";
import { cellOfSeat } from "./boundary/seats.ts";
import type { Answer } from "./boundary/wire.ts";

function kindOf({ loadCall, dischargeCall }: Container, call: number, isPlaced: boolean): MoveKind {
  if (isPlaced) return call === loadCall ? "load" : "restow-on";
  return call === dischargeCall ? "discharge" : "restow-off";
}

/** Each call's moves come in no workable order yet. */
export function decodePlan(voyage: Voyage, containers: Container[], answer: Answer): CallWork[] {
  const calls = voyage.calls.map(({ port }): CallWork => ({ port, moves: [], leftAshore: [] }));
  const containerOf = (box: number): Container => {
    const container = containers[box];
    if (!container) throw new Error(`the core gave box ${box}, which the voyage lacks`);
    return container;
  };

  for (const { box, call, seat, isPlaced } of answer.Lift) {
    const container = containerOf(box);
    const kind = kindOf(container, call, isPlaced);
    calls[call]?.moves.push({ container: container.id, kind, cell: cellOfSeat(voyage.vessel, seat) });
  }
  for (const { box, obstacle } of answer.Ashore) {
    const container = containerOf(box);
    const reason = ashoreReason(obstacle, container, voyage);
    calls[container.loadCall]?.leftAshore.push({ container: container.id, reason });
  }
  const tanks = voyage.vessel.hydrostatics?.tanks ?? [];
  for (const { call, tonnes } of answer.Ballast) {
    const filled = tanks.flatMap(({ name }, tank) => (tonnes[tank] ? [[name, tonnes[tank]]] : []));
    if (calls[call]) calls[call].ballast = Object.fromEntries(filled);
  }
  return calls;
}
