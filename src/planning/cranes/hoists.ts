import type { HatchMove } from "../../model/plan/crane-work.ts";
import { isLift, type Move } from "../../model/plan/plan.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import type { Place } from "../../model/ship/places.ts";
import type { Container } from "../../model/voyage/container.ts";

/** A move with its container and its cell looked up. */
export interface PlacedMove {
  move: Move;
  container: Container;
  place: Place;
}

/** The stages of work in a bay, in order. */
export const Stage = { deckOff: 0, coverOff: 1, holdOff: 2, holdOn: 3, coverOn: 4, deckOn: 5 } as const;

/** One cycle of a crane: a container, a twin lift or a hatch cover. */
export interface Hoist {
  /** Its place in the natural order. It only ever waits for hoists of lower rank, so work cannot deadlock. */
  rank: number;
  stage: number;
  bay: number;
  moves: PlacedMove[];
  cover: Pick<HatchMove, "hatch" | "kind"> | undefined;
  /** What must be done first in its own bay. */
  after: Hoist[];
  /** What must be done first in other bays. */
  awaits: Hoist[];
}

function newHoist(stage: number, bay: number, moves: PlacedMove[], cover?: Hoist["cover"]): Hoist {
  return { rank: 0, stage, bay, moves, cover, after: [], awaits: [] };
}

function stageOf({ move, place }: PlacedMove): number {
  if (place.stack.level === "deck") return isLift(move) ? Stage.deckOff : Stage.deckOn;
  return isLift(move) ? Stage.holdOff : Stage.holdOn;
}

/** Tier by tier, down to discharge and up to load. Out-of-gauge cargo is first off its tier and last on. */
function tierOrder({ move, container, place }: PlacedMove): number {
  const level = 2 * (place.stack.cells[place.height]?.tier ?? 0) + (container.overCm ? 1 : 0);
  return isLift(move) ? -level : level;
}

function inNaturalOrder(moves: PlacedMove[]): PlacedMove[] {
  const keyed = moves.map((placed) => {
    const { stack, span } = placed.place;
    const across = 2 * rowOffset(stack.row) + (span === "aft" ? 1 : 0);
    return { placed, stage: stageOf(placed), tier: tierOrder(placed), bay: stack.bay, across };
  });
  keyed.sort((a, b) => a.stage - b.stage || a.tier - b.tier || a.bay - b.bay || a.across - b.across);
  return keyed.map(({ placed }) => placed);
}

/** The natural order puts the fore container of a cell straight before the aft one. Out-of-gauge cargo goes alone. */
function canTwin(hoist: Hoist, aft: PlacedMove): boolean {
  if (aft.container.overCm || hoist.moves[0]?.container.overCm) return false;
  const fore = hoist.moves[0]?.place;
  const sameCell = fore?.stack === aft.place.stack && fore.height === aft.place.height;
  return sameCell && fore.span === "fore" && aft.place.span === "aft" && hoist.stage === stageOf(aft);
}

function coverHoists(moves: PlacedMove[]): Hoist[] {
  const bayOfHatch = new Map<string, number>();
  for (const { place } of moves) {
    if (place.stack.level !== "hold") continue;
    for (const hatch of place.stack.hatches ?? []) if (!bayOfHatch.has(hatch)) bayOfHatch.set(hatch, place.stack.bay);
  }
  return [...bayOfHatch].flatMap(([hatch, bay]) => [
    newHoist(Stage.coverOff, bay, [], { hatch, kind: "cover-off" }),
    newHoist(Stage.coverOn, bay, [], { hatch, kind: "cover-on" }),
  ]);
}

/** A call's hoists in the natural order: stage by stage over the whole ship, which one crane could always work. */
export function hoistsOf(moves: PlacedMove[], twinLift: boolean): Hoist[] {
  const ordered = inNaturalOrder(moves);
  const hoists: Hoist[] = [];
  for (const placed of ordered) {
    const last = hoists.at(-1);
    if (twinLift && last && canTwin(last, placed)) last.moves.push(placed);
    else hoists.push(newHoist(stageOf(placed), placed.place.stack.bay, [placed]));
  }
  const all = hoists.concat(coverHoists(ordered)).sort((a, b) => a.stage - b.stage);
  all.forEach((hoist, rank) => {
    hoist.rank = rank;
  });
  return all;
}

/** Each bay's hoists in the order given, the foremost bay first. */
export function groupByBay(hoists: Hoist[]): Hoist[][] {
  const bays = new Map<number, Hoist[]>();
  for (const hoist of hoists) {
    const queue = bays.get(hoist.bay);
    if (queue) queue.push(hoist);
    else bays.set(hoist.bay, [hoist]);
  }
  return [...bays].sort(([a], [b]) => a - b).map(([, queue]) => queue);
}
