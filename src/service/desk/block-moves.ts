/** Moving and swapping blocks of containers. Each comes down to pins, worked out from the cells of the current plan. */

import { Refusal } from "../../model/changes/refusal.ts";
import { counted } from "../../model/changes/summary.ts";
import type { Pin } from "../../model/changes/update.ts";
import { departureFrom } from "../../model/plan/stowage.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import { type Place, placeName, placesOf, type Span } from "../../model/ship/places.ts";
import type { Stack } from "../../model/ship/vessel.ts";
import { manifestOf } from "../../model/voyage/container.ts";
import type { PlannedVoyage } from "../answers.ts";

interface Loaded {
  container: string;
  place: Place;
}

function loadedIn({ voyage, plan }: PlannedVoyage, containers: string[]): Loaded[] {
  const moves = plan.calls.flatMap((call) => call.moves.filter(({ kind }) => kind === "load"));
  const cells = new Map(moves.map(({ container, cell }) => [container, cell]));
  return [...new Set(containers)].map((container) => {
    const place = placesOf(voyage.vessel).get(cells.get(container) ?? "");
    if (place) return { container, place };
    const isAboard = voyage.onboard.some(({ id }) => id === container);
    throw new Refusal(
      `${container} ${isAboard ? "was aboard on arrival" : "has no cell in the plan"}, so it cannot be moved`,
    );
  });
}

/** Finds what lies as far from `to` as a value lies from `from`, counting along the values that there are. */
function shifter(from: number[], to: number[], start: number, end: number): (value: number) => number | undefined {
  const [source, target] = [from, to].map((values) => [...new Set(values)].sort((a, b) => a - b)) as [
    number[],
    number[],
  ];
  return (value) => target[target.indexOf(end) + source.indexOf(value) - source.indexOf(start)];
}

const OTHER_HALF: Record<Span, Span> = { fore: "aft", aft: "fore", both: "both" };

export function movePins(planned: PlannedVoyage, containers: string[], cell: string): Pin[] {
  const { stacks } = planned.voyage.vessel;
  const places = placesOf(planned.voyage.vessel);
  const block = loadedIn(planned, containers);
  const [start, end] = [block[0]?.place, places.get(cell)];
  if (!end || !start) throw new Refusal(`the vessel has no cell ${cell}`);
  if (block.some(({ place }) => place.stack.level !== start.stack.level)) {
    throw new Refusal("a block lies either in the hold or on deck: move the two parts one by one");
  }

  const beside = ({ bay, level }: Stack): Stack[] =>
    stacks.filter((stack) => stack.bay === bay && stack.level === level);
  const bays = stacks.map(({ bay }) => bay);
  const rowsOf = (around: Stack[]): number[] => around.flatMap(beside).map(({ row }) => rowOffset(row));
  const tierOf = ({ stack, height }: Place): number => stack.cells[height]?.tier ?? 0;
  const bayOf = shifter(bays, bays, start.stack.bay, end.stack.bay);
  const ownRows = rowsOf([...new Set(block.map(({ place }) => place.stack))]);
  const rowOf = shifter(ownRows, rowsOf([end.stack]), rowOffset(start.stack.row), rowOffset(end.stack.row));
  const turns = start.span !== end.span && start.span !== "both" && end.span !== "both";

  return block.map(({ container, place }) => {
    if (place === start) return { container, cell };
    const [bay, row] = [bayOf(place.stack.bay), rowOf(rowOffset(place.stack.row))];
    const stack = stacks.find((one) => one.bay === bay && rowOffset(one.row) === row && one.level === end.stack.level);
    const height = stack?.cells.findIndex(({ tier }) => tier === tierOf(end) + tierOf(place) - tierOf(start)) ?? -1;
    const name = stack && height >= 0 ? placeName(stack, height, turns ? OTHER_HALF[place.span] : place.span) : "";
    if (!places.has(name)) throw new Refusal(`the block does not fit at ${cell}: there is no cell for ${container}`);
    return { container, cell: name };
  });
}

/** Pairs the two blocks off in the order of their cells: by bay, from port to starboard, and bottom up. */
export function swapPins(planned: PlannedVoyage, containers: string[], others: string[]): Pin[] {
  const inOrder = ({ place: a }: Loaded, { place: b }: Loaded): number =>
    a.stack.bay - b.stack.bay ||
    rowOffset(a.stack.row) - rowOffset(b.stack.row) ||
    b.stack.level.localeCompare(a.stack.level) ||
    a.height - b.height ||
    a.name.localeCompare(b.name);
  const [one, other] = [containers, others].map((ids) => loadedIn(planned, ids).sort(inOrder)) as [Loaded[], Loaded[]];
  if (one.length !== other.length) {
    throw new Refusal(
      `one block has ${counted(one.length, "container")} and the other ${other.length}: a swap needs as many`,
    );
  }
  const twice = containers.find((id) => others.includes(id));
  if (twice) throw new Refusal(`${twice} is in both blocks`);
  const into = (block: Loaded[], target: Loaded[]): Pin[] =>
    block.map(({ container }, at) => ({ container, cell: target[at]?.place.name }));
  return [...into(one, other), ...into(other, one)];
}

/** A pin with nothing under it is most often a slip of the hand, and the planner would build a tower to carry it. */
export function midAirWarnings({ voyage, plan }: PlannedVoyage, pins: Pin[]): string[] {
  if (pins.length === 0) return [];
  const places = placesOf(voyage.vessel);
  const containers = manifestOf(voyage);
  const moved = new Set(pins.map(({ container }) => container));
  const filled = new Map<number, Set<string>>();
  const cellsAt = (call: number): Set<string> => {
    const staying = filled.has(call) ? [] : [...departureFrom(voyage, plan, call)].filter(([id]) => !moved.has(id));
    const cells =
      filled.get(call) ?? new Set([...staying.map(([, cell]) => cell), ...pins.flatMap(({ cell }) => cell ?? [])]);
    filled.set(call, cells);
    return cells;
  };
  const floating = pins.filter(({ container, cell = "" }) => {
    const [place, call] = [places.get(cell), containers.get(container)?.loadCall];
    if (!place || place.height === 0 || call === undefined) return false;
    const spans: Span[] = place.span === "both" ? ["both", "fore", "aft"] : ["both", place.span];
    return !spans.some((span) => cellsAt(call).has(placeName(place.stack, place.height - 1, span)));
  });
  const [first] = floating;
  if (!first) return [];
  const where = `${first.cell}${floating.length > 1 ? ` and ${floating.length - 1} more` : ""}`;
  return [
    `nothing stands under ${where} in the present plan, so other cargo has to be moved there to carry ${first.container}`,
  ];
}
