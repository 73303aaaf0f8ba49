// Loads what is ashore wherever it costs least, and finds out what keeps the rest there.

import {
  FORECAST,
  HIGH,
  NO_ROOM,
  NO_SUCH_CELL,
  OUT_OF_BALANCE,
  OUT_OF_TIME,
  OVERSTRAINS,
  PIN_MISSED,
  PINNED,
  TOO_DEEP,
  TOO_MANY_RESTOWS,
} from "../boundary/records";
import { Box } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, calls, rules, stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { hasFreeCell, takesLength } from "../plan/room";
import { condition } from "../sea/stability";
import { Ints, ints } from "../support/arrays";
import { budget } from "../support/budget";
import { mendingPrices, SURE_ASHORE_PRICE } from "../tally/prices";
import { GOOD_ENOUGH } from "../tuning";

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
  /** Of the legs last judged. */
  private isTooDeep: bool = false;

  constructor(private readonly edit: Edit) {}

  /** With `keepsSeaLimits`, nothing is loaded that would strain a lashing or break one more limit of the hull. */
  loadWhatFits(keepsSeaLimits: bool): void {
    this.edit.use(mendingPrices(min(rules.ashoreInRestows, SURE_ASHORE_PRICE * 4)));
    this.lastStack = 0;
    let overdue = false;
    for (let priority = HIGH; priority >= FORECAST; priority--) {
      let refused: Box | null = null;
      // Backwards, so that the light ones of each kind come first.
      for (let i = boxes.length - 1; i >= 0; i--) {
        const box = boxes.at(i);
        if (box.first.stack !== quay || box.priority !== priority) continue;
        if ((box.traits & PINNED) !== 0) this.obstacles[i] = PIN_MISSED;
        else if (refused !== null && faresNoBetter(box, refused)) this.obstacles[i] = this.obstacles[refused.index];
        else if (overdue) this.obstacles[i] = OUT_OF_TIME;
        else {
          const isLoaded = this.load(box, keepsSeaLimits);
          if (!isLoaded) refused = box;
          this.obstacles[i] = isLoaded ? 0 : this.obstacle;
          overdue = budget.isFarOverdue();
        }
      }
    }
  }

  /** For boxes that `loadWhatFits` loaded, if its plan has been given up for the lashings' sake. */
  explainTheRest(): void {
    for (let i = 0; i < boxes.length; i++) if (this.obstacles[i] === 0) this.obstacles[i] = OVERSTRAINS;
  }

  private load(box: Box, keepsSeaLimits: bool): bool {
    if (this.loadTogether(box.first, null, keepsSeaLimits)) return true;
    const mate = calls.at(box.from).pairedTwenties && !box.first.isLong() ? nextTwentyAshore(box) : null;
    return mate !== null && this.loadTogether(box.first, mate, keepsSeaLimits);
  }

  private loadTogether(stint: Stint, mate: Stint | null, keepsSeaLimits: bool): bool {
    const edit = this.edit;
    const broken = keepsSeaLimits ? this.brokenLimits(stint) : 0;
    const enough = GOOD_ENOUGH - edit.tally.prices.ashoreFor(stint.box.priority) * (mate === null ? 1 : 2);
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
      const obstacles = keepsSeaLimits ? edit.obstacles() : edit.obstacles() & ~OVERSTRAINS;
      // The stack that comes nearest to taking it gives the reason.
      let obstacle = obstacles & -obstacles;
      if (obstacle === 0 && price - edit.costs.balanceCost >= 0) obstacle = TOO_MANY_RESTOWS;
      if (obstacle === 0 && (price >= lowest || (keepsSeaLimits && this.brokenLimits(stint) > broken))) {
        obstacle = this.isTooDeep ? TOO_DEEP : OUT_OF_BALANCE;
      }
      this.obstacle = max(this.obstacle, obstacle);
      if (obstacle === 0) {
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
    this.isTooDeep = false;
    for (let leg = stint.from; leg < stint.to; leg++) {
      broken += this.edit.costs.brokenLimits(leg);
      if (condition.isTooDeep) this.isTooDeep = true;
    }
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
