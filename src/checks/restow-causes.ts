import type { RestowCause } from "../model/plan/verdict.ts";
import type { Pile, Stowed } from "./pile.ts";
import type { Step } from "./rule.ts";
import type { Ship } from "./ship.ts";

/** A hatch restow can block hundreds. */
const NAMED = 5;

type Blocked = Pick<RestowCause, "blocks" | "blockedCount">;

function indexBy<Key>(steps: Step[], keysOf: (unit: Stowed) => Key[]): (keys: Key[]) => Step[] {
  const index = new Map<Key, Step[]>();
  for (const step of steps)
    for (const key of keysOf(step.unit)) if (!index.get(key)?.push(step)) index.set(key, [step]);
  return (keys) => keys.flatMap((key) => index.get(key) ?? []);
}

function blocked(steps: Step[]): Blocked {
  const ids = [...new Set(steps.map(({ move }) => move.container))];
  return { blocks: ids.slice(0, NAMED), blockedCount: ids.length };
}

/** For each restow of a call, the discharges and loads that it stood in the way of. */
export function restowCauses(steps: Step[], ship: Ship): RestowCause[] {
  const work = steps.filter(({ move }) => move.kind === "discharge" || move.kind === "load");
  const inPiles = indexBy<Pile>(work, ({ piles }) => piles);
  const underCovers = indexBy(work, ({ place: { stack } }) => (stack.level === "hold" ? (stack.hatches ?? []) : []));
  const restowsIn = indexBy<Pile>(
    steps.filter(({ move }) => move.kind === "restow-off"),
    ({ piles }) => piles,
  );
  const byCovers = new Map<string, Blocked>();

  const inHold = ({ place: { stack } }: Stowed): Blocked => {
    const covers = stack.level === "deck" ? (stack.hatches ?? []) : [];
    const known = byCovers.get(JSON.stringify(covers)) ?? blocked(underCovers(covers));
    byCovers.set(JSON.stringify(covers), known);
    return known;
  };

  const causeOf = (unit: Stowed): Pick<RestowCause, "cause"> & Blocked => {
    const below = (candidates: Step[]): Step[] => candidates.filter((s) => s.unit.place.height < unit.place.height);
    const beneath = below(inPiles(unit.piles));
    const discharged = beneath.filter(({ move }) => move.kind === "discharge");
    if (discharged.length > 0) return { cause: "stack", ...blocked(discharged) };
    if (inHold(unit).blockedCount > 0) return { cause: "hatch", ...inHold(unit) };
    const overhung = inPiles(ship.overhungBy(unit).map(({ pile }) => pile));
    if (overhung.length > 0) return { cause: "overhang", ...blocked(overhung) };
    const restowed = below(restowsIn(unit.piles));
    if (restowed.length > 0) return { cause: "stack", ...blocked(restowed) };
    return { cause: "chosen", ...blocked([]) };
  };

  return steps.flatMap(({ move, unit }) =>
    move.kind === "restow-off" ? { container: move.container, cell: move.cell, ...causeOf(unit) } : [],
  );
}
