import { InputError } from "../../model/errors.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import type { Stack } from "../../model/ship/vessel.ts";
import type { Warnings } from "../warnings.ts";

/** A hatch cover over a range of odd bays and rows. */
export interface Lid {
  firstBay: number;
  lastBay: number;
  portRow: number;
  starboardRow: number;
  /** Listed by the rows of the hold beneath it, which serve where the deck lists none. */
  ofHold?: boolean;
  overlapsPort?: boolean;
  overlapsStarboard?: boolean;
}

const MOST_LIDS = 10_000;

function edges({ portRow, starboardRow }: Lid): [port: number, starboard: number] {
  const [a, b] = [rowOffset(portRow), rowOffset(starboardRow)];
  return [Math.min(a, b), Math.max(a, b)];
}

/** From port to starboard. Both halves list the same covers, so one half's list is taken. */
function lidsOver(bay: number, lids: Lid[]): Lid[] {
  const lists = [false, true].flatMap((ofHold) =>
    [bay + 1, bay - 1].map((half) =>
      lids.filter((lid) => Boolean(lid.ofHold) === ofHold && lid.firstBay <= half && half <= lid.lastBay),
    ),
  );
  const list = lists.find(({ length }) => length > 0) ?? [];
  return [...new Map(list.map((lid) => [edges(lid).join(), lid])).values()].sort((a, b) => edges(a)[0] - edges(b)[0]);
}

/** Which of a bay's lids a stack stands on, or waits for. */
function coversOf({ row, level }: Stack, lids: Lid[]): number[] {
  const gaps = lids
    .map(edges)
    .map(([port, starboard]) => Math.max(port - rowOffset(row), rowOffset(row) - starboard, 0));
  // A deck stack may stand on pedestals beside the covers, but every hold stack is under one.
  const reach = level === "hold" ? Math.min(...gaps) : 0;
  const isOver = (index: number): boolean => gaps[index] === reach;
  return lids.flatMap(({ overlapsPort, overlapsStarboard }, index) => {
    const pinsDown = (overlapsPort && isOver(index - 1)) || (overlapsStarboard && isOver(index + 1));
    return isOver(index) || (level === "hold" && pinsDown) ? [index] : [];
  });
}

/** Gives each stack its `hatches`, named by bay and numbered from port. */
export function coverStacks(stacks: Stack[], lids: Lid[], warnings: Warnings): void {
  if (lids.length > MOST_LIDS) throw new InputError(`there are more than the limit of ${MOST_LIDS} hatch covers`);
  for (const bay of new Set(stacks.map((stack) => stack.bay))) {
    const own = stacks.filter((stack) => stack.bay === bay);
    const over = lidsOver(bay, lids);
    const assumed = over.length === 0 && new Set(own.map(({ level }) => level)).size > 1;
    if (assumed) warnings.add("no hatch covers are given, so one across the whole bay is assumed", `bay ${bay}`);
    for (const stack of own) stack.hatches = (assumed ? [0] : coversOf(stack, over)).map((at) => `${bay}-${at + 1}`);
  }
}
