// Loads what is ashore wherever it costs least, and finds out what keeps the rest there.
import { Box, HIGH, OPTIONAL, PINNED } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, calls, stacks, terms } from "../model/voyage";
import { Edit } from "../plan/edit";
import { prices, SURE_ASHORE_PRICE } from "../plan/prices";
import { hasFreeCell, takesLength } from "../plan/room";
import { NO_ROOM, NO_SUCH_CELL, OUT_OF_BALANCE, OUT_OF_TIME, PIN_MISSED, TOO_MANY_RESTOWS } from "../rules/obstacles";
import { Ints, ints } from "../support/arrays";
import { budget } from "../support/budget";

/** A place that costs less than this, in restows, ends the looking. */
const GOOD_ENOUGH = 0.5;

/** Whether a box is sure to meet the obstacles that a lighter one like it has met. */
function faresNoBetter(box: Box, refused: Box): bool {
  if (box.routeStart !== refused.routeStart || box.kg < refused.kg || box.priority > refused.priority) return false;
  const shape = box.traits === refused.traits && box.heightMm === refused.heightMm;
  return shape && box.overTopMm === refused.overTopMm && box.zone === refused.zone && box.hazard === refused.hazard;
}

export class Inserter {
  /** For each box that stays ashore, why. */
  readonly obstacles: Ints = ints(boxes.length);
  /** Where the last container went: the next one is much like it. */
  private lastStack: i32 = 0;
  private obstacle: i32 = 0;

  constructor(private readonly edit: Edit) {}

  /** With `keepsBalance`, no container is loaded that would break one more limit of balance or stability. */
  loadWhatFits(keepsBalance: bool): void {
    prices.ashore = min(terms.ashoreInRestows, SURE_ASHORE_PRICE * 4);
    prices.hatchSoftness = 0;
    this.lastStack = 0;
    let overdue = false;
    for (let priority = HIGH; priority >= OPTIONAL; priority--) {
      let refused: Box | null = null;
      // Backwards, so that the light ones of each kind come first.
      for (let i = boxes.length - 1; i >= 0; i--) {
        const box = boxes.at(i);
        if (box.first.stack !== quay || box.priority !== priority) continue;
        if ((box.traits & PINNED) !== 0) this.obstacles[i] = PIN_MISSED;
        else if (refused !== null && faresNoBetter(box, refused)) this.obstacles[i] = this.obstacles[refused.index];
        else if (overdue) this.obstacles[i] = OUT_OF_TIME;
        else {
          if (!this.load(box, keepsBalance)) refused = box;
          this.obstacles[i] = this.obstacle;
          overdue = budget.isFarOverdue();
        }
      }
    }
  }

  private load(box: Box, keepsBalance: bool): bool {
    if (this.loadTogether(box.first, null, keepsBalance)) return true;
    const mate = calls.at(box.from).pairedTwenties && !box.first.isLong() ? nextTwentyAshore(box) : null;
    return mate !== null && this.loadTogether(box.first, mate, keepsBalance);
  }

  private loadTogether(stint: Stint, mate: Stint | null, keepsBalance: bool): bool {
    const edit = this.edit;
    const broken = keepsBalance ? this.brokenLimits(stint) : 0;
    const enough = GOOD_ENOUGH - prices.ashoreFor(stint.box.priority) * (mate === null ? 1 : 2);
    let best: Stack | null = null;
    let lowest = 0.0;
    this.obstacle = NO_SUCH_CELL;
    for (let i = 0; i < stacks.length && (best === null || lowest > enough); i++) {
      const stack = stacks.at((this.lastStack + i) % stacks.length);
      if (!takesLength(stack, stint)) continue;
      this.obstacle = max(this.obstacle, NO_ROOM);
      if (!hasFreeCell(stack, stint)) continue;
      edit.moveWithMate(stint, mate, stack);
      const price = edit.price(lowest);
      // The stack that comes nearest to taking it gives the reason.
      let obstacle = edit.obstacles & -edit.obstacles;
      if (obstacle === 0) obstacle = price - edit.balanceCost < 0 ? OUT_OF_BALANCE : TOO_MANY_RESTOWS;
      this.obstacle = max(this.obstacle, obstacle);
      if (price < lowest && edit.obstacles === 0 && (!keepsBalance || this.brokenLimits(stint) <= broken)) {
        lowest = price;
        best = stack;
      }
      edit.undo();
    }
    if (best === null) return false;
    edit.moveWithMate(stint, mate, best);
    edit.force();
    this.lastStack = best.index;
    return true;
  }

  private brokenLimits(stint: Stint): i32 {
    let broken = 0;
    for (let leg = stint.from; leg < stint.to; leg++) broken += this.edit.tally.brokenLimits(leg);
    return broken;
  }
}

function nextTwentyAshore(box: Box): Stint | null {
  for (let i = box.index - 1; i >= 0 && boxes.at(i).from === box.from; i--) {
    const other = boxes.at(i).first;
    if (other.stack === quay && !other.isLong() && other.isMovable()) return other;
  }
  return null;
}
