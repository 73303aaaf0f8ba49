// A plan only says which stack holds each stint. Replaying a stack, call by call, gives the cells, the restows
// that are forced, and the stack's summary.
import { AFT, BOTH, FORE, NO_SEAT, NOT_IN_PLACE, NOT_SEGREGATED, PINNED } from "../boundary/records";
import { ARRIVAL, IN_BREACH, UNSOUND } from "../model/box";
import { Call } from "../model/call";
import { levelOfSeat, spanOfSeat } from "../model/seat";
import { Stack } from "../model/stack";
import { NEVER, rankOf, Stint } from "../model/stint";
import {
  CHANGES,
  DUE,
  FAULTS,
  FREE_TEU,
  HEIGHT_AFT,
  HEIGHT_FORE,
  KG,
  KG_AS_LONG,
  LIFTS_OFF,
  LIFTS_ON,
  MISSED_PINS,
  NO_BOX,
  OUTLINE,
  RESTOWS,
  ROW,
  STANDING,
  Summary,
  TEU,
  UNLIFTABLE,
} from "../model/summary";
import { calls, rules } from "../model/voyage";
import { hasOverhang, LOADED, OVERHANG_STOOD, outlineOf } from "../rules/overhang";
import { ground, Pile, under } from "../rules/pile";
import { brokenPreferences } from "../rules/preferences";
import { List } from "../support/list";
import { FAULT_PRICE, PIN_GAP_PRICE, PIN_PRICE } from "../tally/prices";
import { objective } from "../terms/objective";
import { levelsToSeat, nextBySeat, nextInOrder, wantedSeat } from "./loading-order";

class Replay {
  readonly pile: Pile = new Pile();
  /** What the current call lifts, and what it puts down. */
  readonly lifted: List<Stint> = new List<Stint>();
  readonly queue: List<Stint> = new List<Stint>();
  /** The next of the stack's stints to be put down. */
  private next: i32 = 0;
  private nextCall: i32 = NEVER;
  // Of the current call.
  private faults: i32 = 0;
  private restows: i32 = 0;
  private changes: i32 = 0;
  private missedPins: i32 = 0;
  private pinGap: i32 = 0;
  /** Of all calls. */
  private obstacles: i32 = 0;

  /**
   * Brings a touched stack's summary up to date, and keeps what it was in `former`. Gives up, with false, at the
   * first fault beyond `faultsAllowed`.
   */
  run(stack: Stack, faultsAllowed: i32): bool {
    const first = widenToEmptyStack(stack);
    const summary = stack.summary;
    const from = stack.touchedFrom;
    const to = stack.touchedTo;
    stack.firstReplayed = max(0, from);
    stack.endReplayed = min(to + 1, calls.length);
    stack.former.copyFrom(summary, stack.firstReplayed, stack.endReplayed);
    summary.count(stack.firstReplayed, to, -1);

    this.start(stack, first);
    let faults = summary.faults;
    for (let call = stack.firstReplayed; call < to; call++) {
      this.work(summary, call, call === from);
      faults += this.faults;
      summary.obstacles = this.obstacles;
      if (faults > faultsAllowed) {
        summary.faults = faults;
        return false;
      }
      this.sail(summary, call);
    }
    if (to < calls.length) summary.rows[to * ROW + LIFTS_OFF] = this.discharge(to);
    summary.count(stack.firstReplayed, to, 1);
    return true;
  }

  /** Starts at one of a stack's stints. Cargo that is aboard stands where it stands, whatever rule that breaks. */
  start(stack: Stack, first: i32): void {
    this.obstacles = 0;
    this.pile.reset(stack);
    this.advanceTo(first);
    while (this.nextCall === ARRIVAL) {
      const stint = stack.stints.at(this.next);
      stint.moved = false;
      this.pile.put(stint, spanOfSeat(stint.seat), levelOfSeat(stint.seat));
      this.advanceTo(this.next + 1);
    }
  }

  /** Lifts what is due and whatever stands on it. Gives the crane's lifts. */
  discharge(call: i32): i32 {
    const lifted = this.lifted;
    lifted.clear();
    while (this.pile.due() <= call) lifted.push(this.pile.lift(call));
    return calls.at(call).twinLift ? twinLifts(lifted) : lifted.length;
  }

  /** Puts down the call's cargo, and puts back what was only in the way. Gives the crane's lifts. */
  load(call: i32): i32 {
    const here = calls.at(call);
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
      const span = atSeat ? spanOfSeat(wantedSeat(stint, call)) : pile.spanFor(stint, here.pairedTwenties);
      this.note(pile.misfit(stint, span));
      pile.put(stint, span, pile.nextLevel(span));
      stint.moved = true;
      if (stint.isRestowAt(call)) {
        this.restows++;
        if (here.restowInPlace && (stint.from === call || !atSeat)) this.note(NOT_IN_PLACE);
      }
      if (stint.missesSeat()) this.noteMissedSeat(stint, call);
    }
    this.note(pile.overLimits());
    if (here.pairedTwenties || here.lighterOnTop) this.note(brokenPreferences(pile, here, false));
    return here.twinLift ? twinLifts(queue) : queue.length;
  }

  /** Where a replay starts with an empty stack, the discharge that emptied it is in the summary already. */
  private work(summary: Summary, call: i32, isDischarged: bool): void {
    const pile = this.pile;
    const rows = summary.rows;
    const at = call * ROW;
    this.faults = 0;
    this.restows = 0;
    this.changes = 0;
    this.missedPins = 0;
    this.pinGap = 0;

    const liftsOff = this.discharge(call);
    const standing = pile.count;
    const overhangStood = rules.hasOverhangs && hasOverhang(outlineOf(pile));
    if (!isDischarged) rows[at + LIFTS_OFF] = liftsOff;
    rows[at + LIFTS_ON] = this.load(call);
    rows[at + STANDING] = standing;
    rows[at + UNLIFTABLE] = i32(standing > 0 && this.isUnliftable(call));
    rows[at + FAULTS] = this.faults;
    rows[at + RESTOWS] = this.restows;
    rows[at + CHANGES] = this.changes;
    rows[at + MISSED_PINS] = this.missedPins;
    if (rules.hasOverhangs) {
      rows[at + OUTLINE] =
        outlineOf(pile) | (overhangStood ? OVERHANG_STOOD : 0) | (pile.count > standing ? LOADED : 0);
    }
  }

  private sail(summary: Summary, leg: i32): void {
    const pile = this.pile;
    const rows = summary.rows;
    const at = leg * ROW;
    rows[at + KG] = pile.kg();
    rows[at + KG_AS_LONG] = pile.kgLong + ((pile.kgFore + pile.kgAft) >> 1);
    rows[at + TEU] = pile.teu;
    rows[at + FREE_TEU] = pile.stack.block.onDeck ? 0 : pile.freeTeu();
    rows[at + HEIGHT_FORE] = pile.heightFore;
    rows[at + HEIGHT_AFT] = pile.heightAft;
    rows[at + DUE] = pile.due();
    summary.moments[leg] = Math.floor(pile.moment * (1.0 / 2000));
    if (pile.stack.isLashed) listPile(pile, summary, leg);

    let cost = f64(this.faults) * FAULT_PRICE + f64(this.missedPins) * PIN_PRICE + f64(this.pinGap) * PIN_GAP_PRICE;
    if (this.queue.length > 0) cost += objective.ofLoading(this.queue, pile, leg);
    if (pile.count > 0) cost += objective.ofPile(pile, leg);
    summary.costs[leg] = cost;
  }

  /** Gives whether any of the queue wants a certain cell. */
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
      if (here.restowInPlace) seated = true;
      const rank = rankOf(stint, here.lighterOnTop);
      let at = queue.length;
      queue.push(stint);
      for (; at > 0 && rank <= rankOf(queue.at(at - 1), here.lighterOnTop); at--) queue.set(at, queue.at(at - 1));
      queue.set(at, stint);
    }
    return seated;
  }

  private noteMissedSeat(stint: Stint, call: i32): void {
    if ((stint.traits & IN_BREACH) !== 0) this.note(NOT_SEGREGATED);
    if (stint.from !== call) return;
    this.changes++;
    if ((stint.traits & PINNED) === 0) return;
    this.missedPins++;
    this.pinGap += abs(stint.level - levelOfSeat(stint.seat));
  }

  /** Whether the pile would break a rule if it were lifted for a hatch cover and put back as it is. */
  private isUnliftable(call: i32): bool {
    const pile = this.pile;
    if (!pile.stack.block.onDeck || pile.stack.block.across.length === 0) return false;
    if (pile.stack.arrivesOverLimits && pile.overLimits() !== 0) return true;
    if (call <= rules.lastPreference && brokenPreferences(pile, calls.at(call), true) !== 0) return true;
    for (let side = FORE; side <= AFT && pile.irregular > 0; side++) {
      for (let stint = pile.top(side); stint !== ground; stint = under(stint, side)) {
        if ((stint.traits & UNSOUND) !== 0 && !stint.moved) return true;
      }
    }
    return false;
  }

  private note(obstacles: i32): void {
    if (obstacles === 0) return;
    this.faults++;
    this.obstacles |= obstacles;
  }

  private advanceTo(index: i32): void {
    const stints = this.pile.stack.stints;
    this.next = index;
    this.nextCall = index < stints.length ? stints.at(index).from : NEVER;
  }
}

/**
 * Widens the touched calls to two at which no stint goes on in the stack. Nothing outside those can have changed.
 * Gives the index of the first stint between them.
 */
function widenToEmptyStack(stack: Stack): i32 {
  const stints = stack.stints;
  let first = -1;
  let runStart = 0;
  let runTo = ARRIVAL;
  let i = 0;
  for (; i < stints.length; i++) {
    const stint = stints.at(i);
    if (stint.from >= runTo) {
      if (stint.from >= stack.touchedTo) break;
      runStart = i;
    }
    runTo = max(runTo, stint.to);
    if (runTo <= stack.touchedFrom) continue;
    if (first < 0) first = runStart;
    stack.touchedTo = max(stack.touchedTo, runTo);
  }
  if (first < 0) return i;
  stack.touchedFrom = min(stack.touchedFrom, stints.at(first).from);
  return first;
}

/** For the lashings. A pile that is higher than its stack is a fault already, and is cut short. */
function listPile(pile: Pile, summary: Summary, leg: i32): void {
  for (let side = FORE; side <= AFT; side++) {
    let at = summary.pileAt(leg, side);
    const last = at + summary.pileRoom - 1;
    for (let stint = pile.top(side); stint !== ground && at < last; stint = under(stint, side)) {
      summary.piles[at++] = stint.box.index;
    }
    summary.piles[at] = NO_BOX;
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
