// E2, topping up at a terminal.

import { Call } from "../model/call";
import { NEVER, Stint } from "../model/stint";
import { List } from "../support/list";
import { stintsOrdered, stintsUniform } from "./conditions";
import { restowAt } from "./dig-out";
import { NONE, Queue } from "./queue";
import { Row } from "./row";
import { Bay, Ship } from "./ship";
import { fillRows } from "./strategies";

function isEmptier(a: Row, b: Row): bool {
  return a.pile.teu !== b.pile.teu ? a.pile.teu < b.pile.teu : a.turn < b.turn;
}

/** Emptiest first, leaving out holds that are closed under cargo. */
function unfilledRows(bays: List<Bay>, into: List<Row>): List<Row> {
  for (let i = 0; i < bays.length; i++) {
    const rows = bays.at(i).rows;
    for (let j = 0; j < rows.length; j++)
      if (rows.at(j).freeTeu() > 0 && rows.at(j).cover.blockers === 0) into.push(rows.at(j));
  }
  into.sort(isEmptier);
  return into;
}

export function topUp(bays: List<Bay>, queue: Queue, strategy: i32): void {
  fillRows(unfilledRows(bays, new List<Row>()), queue, strategy);
}

/** Moves a row's top container onto a uniform stack of its own destination (U2). */
function moveToItsKind(from: Row, rows: List<Row>, index: i32, call: Call): bool {
  const top: Stint = from.pile.fore.level >= from.pile.aft.level ? from.pile.fore : from.pile.aft;
  if (top.from === index) return false;
  for (let i = rows.length - 1; i >= 0 && rows.at(i) !== from; i--) {
    const row = rows.at(i);
    if (row.pile.count === 0 || row.reach() !== top.to || !stintsUniform(row, top.to)) continue;
    const span = top.span;
    const level = top.level;
    const moved = top.moved;
    from.pile.takeOff(top);
    if (row.tryOn(top, call)) {
      row.retract(top);
      const tail = restowAt(top, index);
      row.forceOn(tail);
      row.confirm(tail);
      from.cover.worked = true;
      return true;
    }
    from.pile.put(top, span, level);
    top.moved = moved;
  }
  return false;
}

/**
 * Where the furthest cargo would have to bury nearer cargo, clears nearly empty stacks for it:
 * a restow now for each container moved, instead of one later for each container put on top.
 */
export function tidy(ship: Ship, queue: Queue, index: i32): void {
  const furthest = queue.furthest(NEVER);
  if (furthest === NONE || queue.call.pairedTwenties) return;
  const rows = unfilledRows(ship.decks, unfilledRows(ship.holds, new List<Row>()));
  let lacking = queue.teuFor(furthest);
  for (let i = 0; i < rows.length; i++) if (stintsOrdered(rows.at(i), furthest)) lacking -= rows.at(i).freeTeu();

  for (let i = 0; i < rows.length && lacking > 0; i++) {
    const row = rows.at(i);
    const pays = row.pile.teu < min(lacking, row.freeTeu());
    if (!pays || stintsOrdered(row, furthest) || row.cover.due < furthest || row.pile.irregular > 0) continue;
    while (!stintsOrdered(row, furthest)) if (!moveToItsKind(row, rows, index, queue.call)) break;
    if (stintsOrdered(row, furthest)) lacking -= row.freeTeu();
  }
}
