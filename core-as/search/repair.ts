// Makes a plan legal again, balance apart, by leaving ashore or restowing as little as it can.
import { ARRIVAL } from "../model/box";
import { Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { breaches } from "../rules/segregation";
import { budget } from "../support/budget";
import { tolerance } from "../support/random";
import { mendingPrices, PIN_GAP_PRICE } from "../tally/prices";
import { REPAIR_ASHORE } from "../tuning";
import { tryMove } from "./moves/index";
import { Trouble } from "./trouble";

/** An edit whose price is below this has mended something. */
export const MENDS = -PIN_GAP_PRICE / 2;
/** Hot, since a fault is worth any detour. */
const REPAIR_TEMPERATURE = 2.0;
const ROUNDS = 4;
const TRIES_PER_SURVEY = 200;
const FRUITLESS_SURVEYS = 50;
/** Of those, the first take only a cheap mend: the first one found may open a hatch under a full deck. */
const CHOOSY_SURVEYS = 25;
/** In restows, for each survey that has found none. */
const MEND_ALLOWANCE = 0.4;

/** Unloads the container of this stack whose going gains most, if its price is below the limit. */
export function unloadOne(edit: Edit, stack: Stack, limit: f64, evenPinned: bool = false): bool {
  let best: Stint | null = null;
  let lowest = limit;
  for (let i = stack.stints.length - 1; i >= 0; i--) {
    const stint = stack.stints.at(i);
    if (evenPinned ? stint.box.from === ARRIVAL : !stint.box.first.isMovable()) continue;
    edit.unload(stint.box);
    const price = edit.quote(Infinity);
    if (price < lowest) {
      lowest = price;
      best = stint;
    }
  }
  if (best === null) return false;
  edit.unload(best.box);
  edit.force();
  return true;
}

function allowanceAfter(fruitless: i32): f64 {
  return fruitless < CHOOSY_SURVEYS ? MEND_ALLOWANCE * f64(fruitless + 1) : Infinity;
}

/**
 * Tries the search's own moves on what is faulty. This is what can restow the cargo that arrived aboard.
 * Gives whether faults remain.
 */
function searchOutFaults(edit: Edit): bool {
  const trouble = new Trouble();
  trouble.survey(edit);
  for (let fruitless = 0; trouble.hasFaults() && fruitless < FRUITLESS_SURVEYS; fruitless++) {
    for (let i = 0; i < TRIES_PER_SURVEY; i++) {
      const stint = trouble.pickFaulty();
      if (stint === null) continue;
      if (tryMove(edit, stint, trouble.call, tolerance(REPAIR_TEMPERATURE), allowanceAfter(fruitless)) < MENDS) {
        fruitless = 0;
        break;
      }
    }
    trouble.survey(edit);
    if (budget.isFarOverdue()) break;
  }
  return trouble.hasFaults();
}

/** Unloads from one stack until another, or the same, has no fault. */
function unloadUntilSound(edit: Edit, faulty: Stack, stack: Stack, limit: f64, evenPinned: bool): void {
  while (faulty.isFaulty()) if (!unloadOne(edit, stack, limit, evenPinned)) return;
}

/** `anyway` goes on where no single container mends anything, and gives up pins. */
function unloadFaults(edit: Edit, anyway: bool): void {
  for (let i = 0; i < stacks.length; i++) {
    const stack = stacks.at(i);
    unloadUntilSound(edit, stack, stack, MENDS, anyway);
    if (!anyway) continue;
    unloadUntilSound(edit, stack, stack, Infinity, true);
    for (let j = 0; j < stack.neighbours.length && stack.clashes > 0; j++) {
      if (stack.neighbours[j] >= 0) unloadUntilSound(edit, stack, stacks.at(stack.neighbours[j]), MENDS, true);
    }
  }
  for (let i = 0; i < boxes.length && edit.breaches > 0; i++) {
    const stint = boxes.at(i).first;
    if (stint.from === ARRIVAL || !(anyway || stint.isMovable()) || breaches(stint, stint.stack) === 0) continue;
    edit.unload(stint.box);
    edit.force();
  }
}

export function repair(edit: Edit): void {
  edit.use(mendingPrices(REPAIR_ASHORE));
  unloadFaults(edit, false);
  // Unloading for one rule can break another, as when it takes a container from under a pin.
  for (let round = 0; round < ROUNDS && searchOutFaults(edit); round++) unloadFaults(edit, true);
}
