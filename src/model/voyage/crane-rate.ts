import { type Call, DEFAULT_MOVES_PER_HOUR } from "./voyage.ts";

/** Moves an hour. Crane 1 is foremost. */
export function craneRate(call: Call, crane: number): number {
  return call.craneRates?.[crane - 1] ?? call.movesPerHour ?? DEFAULT_MOVES_PER_HOUR;
}

/** The hours that so many moves take with every crane at work all the time. Undefined without cranes. */
export function idealHours(call: Call, moves: number): number | undefined {
  if (!call.cranes) return undefined;
  let movesAnHour = 0;
  for (let crane = 1; crane <= call.cranes; crane++) movesAnHour += craneRate(call, crane);
  return moves / movesAnHour;
}
