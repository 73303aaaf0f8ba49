// A plan only says which stack holds each stint. Replaying a stack, call by call, gives the cells, the restows
// that are forced, and the stack's summary.
import { ARRIVAL, IN_BREACH, PINNED, UNSOUND } from "../model/box";
import { Call } from "../model/call";
import { AFT, BOTH, FORE, levelOfSeat, NO_SEAT, seatAt, spanOfSeat } from "../model/seat";
import { Stack } from "../model/stack";
import { NEVER, rankOf, Stint } from "../model/stint";
import {
  DUE,
  HEIGHT_MM,
  KG,
  KG_AS_LONG,
  LIFTS,
  MOMENT,
  OUTLINE,
  ROW,
  STANDING,
  Summary,
  TEU,
  UNSOUND_PILE,
} from "../model/summary";
import { calls, terms } from "../model/voyage";
import { NOT_SEGREGATED } from "../rules/obstacles";
import { hasOverhang, LOADED, OVERHANG_STOOD, outlineOf } from "../rules/overhang";
import { ground, Pile, under } from "../rules/pile";
import { brokenPreferences } from "../rules/preferences";
import { List } from "../support/list";
import { levelsToSeat, nextBySeat, nextInOrder } from "./loading-order";
import { FAULT_PRICE, PIN_GAP_PRICE, PIN_PRICE, prices } from "./prices";
import { wastedTeu } from "./waste";

class Replay {
  readonly pile: Pile = new Pile();
  /** What the current call lifts, and what it puts down. */
  readonly lifted: List<Stint> = new List<Stint>();
  readonly queue: List<Stint> = new List<Stint>();
  private summary: Summary = new Summary(0);
  /** The next of the stack's stints to be put down. */
  private next: i32 = 0;
  private nextCall: i32 = NEVER;
  private pinGap: i32 = 0;

  /** Fills in the summary. Gives up, with false, at the first fault beyond `faultsAllowed`. */
  run(stack: Stack, summary: Summary, faultsAllowed: i32): bool {
    this.arrive(stack, summary);
    const pile = this.pile;
    const rows = summary.rows;
    const underCovers = stack.block.onDeck && stack.block.across.length > 0;
    let visits = 0;
    let wasted = 0.0;
    let waste = 0.0;
    for (let call = 0, at = 0; call < calls.length; call++, at += ROW) {
      const here = calls.at(call);
      let standing = pile.count;
      let lifts = 0;
      let outline = 0;
      if (pile.due() <= call || this.nextCall === call) {
        lifts = this.discharge(call, here);
        standing = pile.count;
        if (terms.hasOverhangs && hasOverhang(outlineOf(pile))) outline = OVERHANG_STOOD;
        lifts += this.load(call, here);
        if (summary.faults > faultsAllowed) return false;
        if (pile.count > standing) outline |= LOADED;
        visits++;
        wasted = wastedTeu(pile);
      } else {
        outline = OVERHANG_STOOD;
        if (call === 0) wasted = wastedTeu(pile);
      }
      if (underCovers && standing > 0 && this.isUnsound(call, here)) standing += UNSOUND_PILE;
      waste += wasted * here.tightness;
      rows[at + LIFTS] = lifts;
      rows[at + STANDING] = standing;
      rows[at + KG] = pile.kg();
      rows[at + KG_AS_LONG] = pile.kgLong + ((pile.kgFore + pile.kgAft) >> 1);
      rows[at + MOMENT] = i32(pile.moment * (1.0 / 2000));
      rows[at + TEU] = pile.teu;
      rows[at + HEIGHT_MM] = pile.heightFore + pile.heightAft;
      rows[at + DUE] = pile.due();
      if (terms.hasOverhangs) rows[at + OUTLINE] = outline | outlineOf(pile);
    }
    summary.cost =
      f64(summary.faults) * FAULT_PRICE +
      f64(summary.restows) +
      f64(summary.changes) * prices.change +
      f64(summary.missedPins) * PIN_PRICE +
      f64(this.pinGap) * PIN_GAP_PRICE +
      f64(visits) * prices.stackVisit +
      waste * prices.waste;
    return true;
  }

  /** Starts with the cargo aboard, standing where it stands whatever rule that breaks. */
  arrive(stack: Stack, summary: Summary): void {
    this.summary = summary;
    summary.faults = 0;
    summary.obstacles = 0;
    summary.restows = 0;
    summary.changes = 0;
    summary.missedPins = 0;
    this.pinGap = 0;
    this.pile.reset(stack);
    this.advanceTo(0);
    while (this.nextCall === ARRIVAL) {
      const stint = stack.stints.at(this.next);
      stint.moved = false;
      this.pile.put(stint, spanOfSeat(stint.seat), levelOfSeat(stint.seat));
      this.advanceTo(this.next + 1);
    }
  }

  /** Lifts what is due and whatever stands on it. Gives the crane's lifts. */
  discharge(call: i32, here: Call): i32 {
    const lifted = this.lifted;
    lifted.clear();
    while (this.pile.due() <= call) lifted.push(this.pile.lift(call));
    return here.twinLift ? twinLifts(lifted) : lifted.length;
  }

  /** Puts down the call's cargo, and puts back what was only in the way. Gives the crane's lifts. */
  load(call: i32, here: Call): i32 {
    const queue = this.queue;
    const pile = this.pile;
    const seated = this.fillQueue(call, here);
    if (queue.length === 0) return 0;
    for (let i = 0; i < queue.length; i++) {
      let pick = seated ? nextBySeat(queue, i, pile, call) : nextInOrder(queue, i, pile);
      const stint = queue.at(pick);
      for (; pick > i; pick--) queue.set(pick, queue.at(pick - 1));
      queue.set(i, stint);

      const atSeat = seated && levelsToSeat(stint, pile, call) === 0;
      const span = atSeat ? spanOfSeat(stint.seat) : pile.spanFor(stint, here.pairedTwenties);
      this.note(pile.misfit(stint, span));
      pile.put(stint, span, pile.nextLevel(span));
      stint.moved = true;
      if (stint.from !== call || stint.previous !== null) this.summary.restows++;
      if (stint.seat !== NO_SEAT) this.judgeSeat(stint, call);
    }
    this.note(pile.overLimits());
    if (here.pairedTwenties || here.lighterOnTop) this.note(brokenPreferences(pile, here, false));
    return here.twinLift ? twinLifts(queue) : queue.length;
  }

  /** Gives whether any of the queue has a seat. */
  private fillQueue(call: i32, here: Call): bool {
    const queue = this.queue;
    let seated = false;
    queue.clear();
    while (this.nextCall === call) {
      const stint = this.pile.stack.stints.at(this.next);
      if (stint.seat !== NO_SEAT) seated = true;
      queue.push(stint);
      this.advanceTo(this.next + 1);
    }
    for (let i = 0; i < this.lifted.length; i++) {
      const stint = this.lifted.at(i);
      if (stint.to <= call) continue;
      const rank = rankOf(stint, here.lighterOnTop);
      let at = queue.length;
      queue.push(stint);
      for (; at > 0 && rank <= rankOf(queue.at(at - 1), here.lighterOnTop); at--) queue.set(at, queue.at(at - 1));
      queue.set(at, stint);
    }
    return seated;
  }

  private judgeSeat(stint: Stint, call: i32): void {
    if (stint.seat === seatAt(this.pile.stack.index, stint.level, stint.span)) return;
    if ((stint.traits & IN_BREACH) !== 0) this.note(NOT_SEGREGATED);
    if (stint.from !== call) return;
    this.summary.changes++;
    if ((stint.traits & PINNED) === 0) return;
    this.summary.missedPins++;
    this.pinGap += abs(stint.level - levelOfSeat(stint.seat));
  }

  /** Whether the pile would break a rule if it were lifted for a hatch cover and put back as it is. */
  private isUnsound(call: i32, here: Call): bool {
    const pile = this.pile;
    if (pile.stack.arrivesOverLimits && pile.overLimits() !== 0) return true;
    if (call <= terms.lastPreference && brokenPreferences(pile, here, true) !== 0) return true;
    for (let side = FORE; side <= AFT && pile.irregular > 0; side++) {
      for (let stint = side === FORE ? pile.fore : pile.aft; stint !== ground; stint = under(stint, side)) {
        if ((stint.traits & UNSOUND) !== 0 && !stint.moved) return true;
      }
    }
    return false;
  }

  private note(obstacles: i32): void {
    if (obstacles === 0) return;
    this.summary.faults++;
    this.summary.obstacles |= obstacles;
  }

  private advanceTo(index: i32): void {
    const stints = this.pile.stack.stints;
    this.next = index;
    this.nextCall = index < stints.length ? stints.at(index).from : NEVER;
  }
}

/** The two 20 ft containers of a cell go in one lift. */
function twinLifts(moved: List<Stint>): i32 {
  let lifts = moved.length;
  for (let i = 1; i < moved.length; i++) {
    if (moved.at(i).span !== BOTH && moved.at(i).level === moved.at(i - 1).level) lifts--;
  }
  return lifts;
}

export const replay = new Replay();
