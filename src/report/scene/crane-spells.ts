// A call's moves as the few unbroken spells that a chart can show.
import { isLift, type PlannedCall } from "../../model/plan/plan.ts";
import type { Sailing } from "./sailing.ts";

export interface Spell {
  crane: number;
  bay: number;
  kind: "off" | "on" | "hatch";
  start: number;
  end: number;
  moves: number;
}

/** Times are rounded, so moves that follow at once may be a second apart. */
const ROUNDING_SECONDS = 1.5;

/** In order of time. Moves with no crane or no times are left out. */
export function spellsOf({ places }: Sailing, { moves, hatchMoves = [] }: PlannedCall): Spell[] {
  const work = [
    ...moves.map(
      (move) => ({ ...move, bay: places.get(move.cell)?.stack.bay, kind: isLift(move) ? "off" : "on" }) as const,
    ),
    ...hatchMoves.map((move) => ({ ...move, kind: "hatch" }) as const),
  ].sort((one, other) => (one.start ?? 0) - (other.start ?? 0) || (one.end ?? 0) - (other.end ?? 0));
  const spells: Spell[] = [];
  const latest = new Map<number, Spell>();
  for (const { crane, bay, kind, start, end } of work) {
    if (crane === undefined || bay === undefined || start === undefined || end === undefined) continue;
    const last = latest.get(crane);
    if (last?.bay === bay && last.kind === kind && start <= last.end + ROUNDING_SECONDS) {
      last.end = Math.max(last.end, end);
      last.moves += 1;
      continue;
    }
    const spell = { crane, bay, kind, start, end, moves: 1 };
    spells.push(spell);
    // A cover that takes no time does not break the spell around it.
    if (end > start) latest.set(crane, spell);
  }
  return spells;
}

/** When a crane stands at one bay between two of its spells: it waits, or travels to the next. */
export function pausesOf(spells: Spell[]): { from: Spell; to: Spell }[] {
  const latest = new Map<number, Spell>();
  return spells
    .filter(({ start, end }) => end > start)
    .flatMap((to) => {
      const from = latest.get(to.crane);
      latest.set(to.crane, to);
      return from ? [{ from, to }] : [];
    });
}
