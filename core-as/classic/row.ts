import { BOTH, HEAVIER_ON_TOP } from "../boundary/records";
import { Call } from "../model/call";
import { seatAt } from "../model/seat";
import { Block, quay, Stack } from "../model/stack";
import { NEVER, Stint } from "../model/stint";
import { attach, detach } from "../plan/stints";
import { Pile } from "../rules/pile";
import { brokenPreferences } from "../rules/preferences";
import { breaches } from "../rules/segregation";

/** What the hatch covers mean for a block at the current call. */
export class Cover {
  /** On deck: the first call at which a hold under it is due to be opened. */
  due: i32 = NEVER;
  /** In a hold: how many containers would have to come off its covers. */
  blockers: i32 = 0;
  worked: bool = false;

  constructor(readonly block: Block) {}
}

/** One stack of a bay, as it stands at the current call. It loads by the search's own rules. */
export class Row {
  readonly pile: Pile = new Pile();
  /** Its place in the order of filling. */
  turn: i32 = 0;

  constructor(
    readonly stack: Stack,
    readonly cover: Cover,
  ) {
    this.pile.reset(stack);
  }

  freeTeu(): i32 {
    return this.stack.teu - this.pile.teu;
  }

  /** The furthest destination that it can take without burying anything. */
  reach(): i32 {
    return min(this.pile.due(), this.cover.due);
  }

  /** Whether it has a 20 ft container on top with the other half of the cell free. */
  hasOpenHalf(): bool {
    const pile = this.pile;
    return pile.fore.level !== pile.aft.level && this.stack.floorFore === this.stack.floorAft;
  }

  /** Stands a container on top if the rules allow. `confirm` or `retract` must follow. */
  tryOn(stint: Stint, call: Call): bool {
    const pile = this.pile;
    const span = pile.spanFor(stint, call.pairedTwenties);
    if (pile.misfit(stint, span) !== 0) return false;
    pile.put(stint, span, pile.nextLevel(span));
    stint.moved = true;
    const topHeavy = call.lighterOnTop && (brokenPreferences(pile, call, false) & HEAVIER_ON_TOP) !== 0;
    if (!topHeavy && pile.overLimits() === 0 && breaches(stint, this.stack) === 0) return true;
    this.retract(stint);
    return false;
  }

  retract(stint: Stint): void {
    this.pile.takeOff(stint);
  }

  /** Stands a container on top whatever rule that breaks: a restow has to go somewhere. */
  forceOn(stint: Stint): void {
    const span = stint.isLong() ? BOTH : this.pile.spanFor(stint, false);
    this.pile.put(stint, span, this.pile.nextLevel(span));
    stint.moved = true;
  }

  /** Enters a container that stands here into the plan. */
  confirm(stint: Stint): void {
    if (stint.stack === quay) detach(stint);
    stint.seat = seatAt(this.stack.index, stint.level, stint.span);
    attach(stint, this.stack);
    this.cover.worked = true;
  }
}
