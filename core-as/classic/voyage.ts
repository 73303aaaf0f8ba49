// The classic method, terminal by terminal.

import { OPTIONAL, PINNED, REEFER, TOP_ONLY } from "../boundary/records";
import { ARRIVAL, Box, OVERHANG } from "../model/box";
import { NEVER, Stint } from "../model/stint";
import { boxes, calls } from "../model/voyage";
import { Edit } from "../plan/edit";
import { Snapshot } from "../plan/snapshot";
import { List } from "../support/list";
import { digOut } from "./dig-out";
import { PlaceFinder } from "./find-place";
import { loadEmptyBays } from "./groups-to-bays";
import { NONE, Queue } from "./queue";
import { Bay, Ship } from "./ship";
import { tidy, topUp } from "./top-up";

/** These are placed once the whole voyage is known, since they take room from the cargo that comes after them. */
function isLeftToTheEnd(box: Box): bool {
  return box.priority <= OPTIONAL || (box.traits & (PINNED | TOP_ONLY | OVERHANG)) !== 0;
}

function needsItsOwnPlace(box: Box): bool {
  return box.zone > 0 || (box.hazard > 0 && (box.traits & REEFER) === 0);
}

function putBack(ship: Ship, dug: List<Stint>, finder: PlaceFinder): void {
  for (let i = 0; i < dug.length; i++) {
    const tail = dug.at(i);
    // Where twenties must be paired, one goes back beside its partner.
    if ((tail.isLong() || !calls.at(tail.from).pairedTwenties) && finder.place(tail)) continue;
    const row = ship.rows.at(changetype<Stint>(tail.previous).stack.index);
    row.forceOn(tail);
    row.confirm(tail);
  }
}

function fill(ship: Ship, bays: List<Bay>, queue: Queue, strategy: i32, empty: bool): void {
  ship.readCovers();
  if (empty) loadEmptyBays(bays, queue, strategy);
  topUp(bays, queue, strategy);
}

/** What the bays could not take in order goes wherever it does least harm. */
function placeTheRest(ship: Ship, queue: Queue): void {
  ship.readCovers();
  const finder = new PlaceFinder(ship, queue.call);
  let refused: Stint | null = null;
  for (let to = queue.furthest(NEVER); to !== NONE; to = queue.furthest(to)) {
    const stint = queue.take(to);
    const likeRefused = refused !== null && refused.traits === stint.traits && refused.heightMm <= stint.heightMm;
    if (likeRefused && stint.kg >= changetype<Stint>(refused).kg - 1000) continue;
    if (!finder.place(stint)) refused = stint;
  }
}

/** Replaces the plan. Some cargo may be left for `repair` and the inserter. */
export function loadClassically(edit: Edit, strategy: i32): void {
  new Snapshot().restore(edit);
  const ship = new Ship();
  let next = 0;
  while (next < boxes.length && boxes.at(next).from === ARRIVAL) next++;
  for (let call = 0; call < calls.length; call++) {
    const queue = new Queue(calls.at(call));
    ship.berth();
    const dug = digOut(ship, call);
    const empty = ship.isEmpty();
    ship.readCovers();
    const finder = new PlaceFinder(ship, queue.call);
    putBack(ship, dug, finder);
    for (; next < boxes.length && boxes.at(next).from === call; next++) {
      const box = boxes.at(next);
      if (isLeftToTheEnd(box)) continue;
      if (needsItsOwnPlace(box)) finder.place(box.first);
      else queue.add(box.first);
    }
    ship.readCovers();
    tidy(ship, queue, call);
    fill(ship, ship.holds, queue, strategy, empty);
    fill(ship, ship.decks, queue, strategy, empty);
    placeTheRest(ship, queue);
  }
  // Restoring drops the restows that may not leave their cell.
  const plan = new Snapshot();
  plan.take();
  plan.restore(edit);
}
