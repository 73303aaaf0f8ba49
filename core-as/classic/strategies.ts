// E5, filling a bay, by each of the four strategies. Rows come from the centre out; cargo goes furthest first.
import { List } from "../support/list";
import { stintsCapped, stintsUniform } from "./conditions";
import { NONE, Queue } from "./queue";
import { Row } from "./row";

// In the order of STRATEGIES in src/model/plan/plan.ts.
export const VERTICAL = 1;
const HORIZONTAL = 2;
const COMBINED = 3;
export const BATCHED = 4;

/** Loads one cell with the furthest cargo that keeps the row ordered (U1). Gives its destination. */
function loadFurthest(row: Row, queue: Queue): i32 {
  if (row.freeTeu() === 0) return NONE;
  let destination = queue.furthest(row.reach());
  while (destination !== NONE && !queue.loadInto(row, destination)) destination = queue.furthest(destination - 1);
  return destination;
}

function loadWhileItLasts(row: Row, queue: Queue, destination: i32): void {
  while (row.freeTeu() > 0) if (!queue.loadInto(row, destination)) return;
}

/** One destination (U2), and a cap (U3) of the next port's cargo or, when that runs out, the one after. */
function fillVertically(row: Row, queue: Queue): void {
  const destination = loadFurthest(row, queue);
  if (destination === NONE) return;
  loadWhileItLasts(row, queue, destination);
  for (let cap = queue.nearest(); cap !== NONE && stintsCapped(row, cap, queue.nearest()); cap = queue.nearest()) {
    loadWhileItLasts(row, queue, cap);
    if (queue.teuFor(cap) > 0) return;
  }
}

/** Tier by tier across the rows, so that every stack is ordered (U1). */
function fillHorizontally(rows: List<Row>, queue: Queue): void {
  for (let loaded = true; loaded; ) {
    loaded = false;
    for (let i = 0; i < rows.length; i++) if (loadFurthest(rows.at(i), queue) !== NONE) loaded = true;
  }
}

/** Vertically the rows that one destination can fill to the top, and horizontally the others. */
function fillCombined(rows: List<Row>, queue: Queue): void {
  for (let i = 0; i < rows.length; i++) {
    const row = rows.at(i);
    for (let to = queue.furthest(row.reach()); to !== NONE && row.freeTeu() > 0; to = queue.furthest(to - 1)) {
      if (queue.teuFor(to) >= row.freeTeu() && stintsUniform(row, to)) loadWhileItLasts(row, queue, to);
    }
  }
  fillHorizontally(rows, queue);
}

/** The queue is cut into batches of a stack each, which are then in reverse order of discharge. */
function fillFromBatch(row: Row, queue: Queue): void {
  while (row.freeTeu() > 0) if (loadFurthest(row, queue) === NONE) return;
}

/** What cannot go in without burying something stays in the queue. */
export function fillRows(rows: List<Row>, queue: Queue, strategy: i32): void {
  if (strategy === HORIZONTAL) fillHorizontally(rows, queue);
  else if (strategy === COMBINED) fillCombined(rows, queue);
  else {
    for (let i = 0; i < rows.length; i++) {
      if (strategy === VERTICAL) fillVertically(rows.at(i), queue);
      else fillFromBatch(rows.at(i), queue);
    }
  }
}
