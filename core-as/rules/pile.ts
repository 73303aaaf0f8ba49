import {
  AFT,
  BOTH,
  FORE,
  FORTY_FIVE,
  NO_CLEARANCE,
  NO_PLUG,
  NO_ROOM,
  NO_SUPPORT,
  NOT_ADMITTED,
  PLUG,
  REEFER,
  TAKES_40,
  TAKES_45,
  TAKES_AFT,
  TAKES_FORE,
  TOO_HEAVY,
  TOO_HIGH,
  TOP_ONLY,
} from "../boundary/records";
import { Box, OVER_LENGTH, OVERHANG, RESTRICTED, STANDARD_MM, UNSOUND } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { rules, stacks } from "../model/voyage";

const LEVEL_WITHIN_MM = 50;

/** Lies under every pile, and is never due. */
export const ground = new Box().first;
ground.level = -1;

export function under(stint: Stint, side: i32): Stint {
  return changetype<Stint>(side === FORE ? stint.underFore : stint.underAft);
}

export function admits(stack: Stack, box: Box): bool {
  return box.zone === 0 || rules.admits[(box.zone - 1) * stacks.length + stack.index] !== 0;
}

/** A 20 ft container that is over length blocks the other half of its cell as well. */
function blocksBothHalves(stint: Stint): bool {
  return (stint.traits & OVER_LENGTH) !== 0 && stint.span !== BOTH;
}

/** What stands in a stack at one moment, with the rules of access, support and stack limits. */
export class Pile {
  stack: Stack = quay;
  /** The top container of each half. */
  fore: Stint = ground;
  aft: Stint = ground;
  heightFore: i32 = 0;
  heightAft: i32 = 0;
  /** Of the 20 ft containers in each half, and of the longer ones. */
  kgFore: i32 = 0;
  kgAft: i32 = 0;
  kgLong: i32 = 0;
  /** Twice the kilogram-millimetres above the base. */
  moment: f64 = 0;
  count: i32 = 0;
  teu: i32 = 0;
  /** How many of its containers overhang, or arrived unsound. */
  irregular: i32 = 0;

  reset(stack: Stack): void {
    this.stack = stack;
    this.fore = ground;
    this.aft = ground;
    this.heightFore = 0;
    this.heightAft = 0;
    this.kgFore = 0;
    this.kgAft = 0;
    this.kgLong = 0;
    this.moment = 0;
    this.count = 0;
    this.teu = 0;
    this.irregular = 0;
  }

  top(side: i32): Stint {
    return side === FORE ? this.fore : this.aft;
  }

  due(): i32 {
    return min(this.fore.due, this.aft.due);
  }

  kg(): i32 {
    return this.kgFore + this.kgAft + this.kgLong;
  }

  /** The level at which the next container of this span comes to rest. */
  nextLevel(span: i32): i32 {
    const fore = max(this.fore.level + 1, this.stack.floorFore);
    const aft = max(this.aft.level + 1, this.stack.floorAft);
    return span === FORE ? fore : span === AFT ? aft : max(fore, aft);
  }

  /** Where a container goes by itself. A 20 ft one takes the half where it buries nothing, then the lower one. */
  spanFor(stint: Stint, paired: bool): i32 {
    if (stint.isLong()) return BOTH;
    const fore = this.nextLevel(FORE);
    const aft = this.nextLevel(AFT);
    if ((this.stack.cell(aft) & TAKES_AFT) === 0) return FORE;
    if ((this.stack.cell(fore) & TAKES_FORE) === 0) return AFT;
    const buriesFore = this.fore.due < stint.to;
    const buriesAft = this.aft.due < stint.to;
    if (buriesFore !== buriesAft && !(paired && fore !== aft)) return buriesFore ? AFT : FORE;
    if (fore !== aft) return fore < aft ? FORE : AFT;
    return this.kgFore <= this.kgAft ? FORE : AFT;
  }

  /** What keeps a container from resting on top of this span, stack limits apart. */
  misfit(stint: Stint, span: i32): i32 {
    const stack = this.stack;
    const traits = stint.traits;
    const level = this.nextLevel(span);
    const cell = stack.cell(level);
    let obstacles = 0;
    if (span === BOTH) {
      if ((cell & ((traits & FORTY_FIVE) !== 0 ? TAKES_45 : TAKES_40)) === 0) obstacles |= NO_ROOM;
      if (!this.isLevel()) obstacles |= NO_SUPPORT;
      if (((this.fore.traits | this.aft.traits) & TOP_ONLY) !== 0) obstacles |= NO_SUPPORT;
    } else {
      const top = span === FORE ? this.fore : this.aft;
      if ((cell & (span === FORE ? TAKES_FORE : TAKES_AFT)) === 0) obstacles |= NO_ROOM;
      if (top.isLong() || (top.traits & TOP_ONLY) !== 0) obstacles |= NO_SUPPORT;
    }
    if ((traits & REEFER) !== 0 && !this.hasPlug(span)) obstacles |= NO_PLUG;
    if ((traits & RESTRICTED) !== 0 && !admits(stack, stint.box)) obstacles |= NOT_ADMITTED;
    if (this.irregular > 0 && (blocksBothHalves(this.fore) || blocksBothHalves(this.aft))) obstacles |= NO_CLEARANCE;
    if ((traits & OVER_LENGTH) !== 0 && max(this.fore.level, this.aft.level) >= level) obstacles |= NO_CLEARANCE;
    return obstacles;
  }

  /** Whether the next cell of this span has a plug that its other half does not use. */
  hasPlug(span: i32): bool {
    const level = this.nextLevel(span);
    let needed = PLUG;
    if (span !== BOTH) {
      const side = span === FORE ? AFT : FORE;
      let beside = side === FORE ? this.fore : this.aft;
      while (beside.level > level) beside = under(beside, side);
      if (beside.level === level && (beside.traits & REEFER) !== 0) needed += PLUG;
    }
    return this.stack.cell(level) >= needed;
  }

  /** The stack limits that the pile exceeds. */
  overLimits(): i32 {
    const stack = this.stack;
    const short = max(this.kgFore, this.kgAft);
    const long = this.kgLong;
    let obstacles = 0;
    if (short > 0 && 2 * short + long > 2 * stack.maxKg20) obstacles |= TOO_HEAVY;
    if (long > 0 && 2 * long + this.kgFore + this.kgAft > 2 * stack.maxKg40) obstacles |= TOO_HEAVY;
    let height = max(this.heightFore, this.heightAft);
    if (((this.fore.traits | this.aft.traits) & TOP_ONLY) !== 0) {
      height = max(this.heightFore + this.fore.box.overTopMm, this.heightAft + this.aft.box.overTopMm);
    }
    return height > stack.maxHeightMm ? obstacles | TOO_HIGH : obstacles;
  }

  put(stint: Stint, span: i32, level: i32): void {
    stint.span = span;
    stint.level = level;
    stint.underFore = this.fore;
    stint.underAft = this.aft;
    let due = stint.to;
    const blocksBoth = span === BOTH || (stint.traits & OVER_LENGTH) !== 0;
    if (span === FORE || blocksBoth) due = min(due, this.fore.due);
    if (span === AFT || blocksBoth) due = min(due, this.aft.due);
    stint.due = due;
    if (span !== AFT) this.fore = stint;
    if (span !== FORE) this.aft = stint;
    this.weigh(stint, 1);
  }

  /** Takes off the highest container that has to move by this call. There must be one. */
  lift(call: i32): Stint {
    const fore = this.fore;
    const aft = this.aft;
    const stint = aft.due > call || (fore.due <= call && fore.level >= aft.level) ? fore : aft;
    this.takeOff(stint);
    return stint;
  }

  /** The container must be on top. */
  takeOff(stint: Stint): void {
    if (stint.span !== AFT) this.fore = under(stint, FORE);
    if (stint.span !== FORE) this.aft = under(stint, AFT);
    this.weigh(stint, -1);
  }

  /** The empty slots that still have the headroom for a standard container. */
  freeTeu(): i32 {
    const stack = this.stack;
    const fore = stack.slotsFore - (this.nextLevel(FORE) - stack.floorFore);
    const aft = stack.slotsAft - (this.nextLevel(AFT) - stack.floorAft);
    const foreHeadroom = i32((stack.maxHeightMm - this.heightFore) / STANDARD_MM);
    const aftHeadroom = i32((stack.maxHeightMm - this.heightAft) / STANDARD_MM);
    return max(0, min(fore, foreHeadroom)) + max(0, min(aft, aftHeadroom));
  }

  isLevel(): bool {
    if (this.nextLevel(FORE) !== this.nextLevel(AFT)) return false;
    return this.stack.floorFore !== this.stack.floorAft || abs(this.heightFore - this.heightAft) <= LEVEL_WITHIN_MM;
  }

  /** Adds a container on top to the sums, or with a sign of -1 takes it out. */
  private weigh(stint: Stint, sign: i32): void {
    const kg = sign * stint.kg;
    const height = sign * stint.heightMm;
    let twiceCentre = height;
    if (stint.span === BOTH) {
      twiceCentre += this.heightFore + this.heightAft;
      this.heightFore += height;
      this.heightAft += height;
      this.kgLong += kg;
      this.teu += sign;
    } else if (stint.span === FORE) {
      twiceCentre += 2 * this.heightFore;
      this.heightFore += height;
      this.kgFore += kg;
    } else {
      twiceCentre += 2 * this.heightAft;
      this.heightAft += height;
      this.kgAft += kg;
    }
    this.moment += f64(kg) * f64(twiceCentre);
    this.count += sign;
    this.teu += sign;
    if ((stint.traits & (OVERHANG | UNSOUND)) !== 0) this.irregular += sign;
  }
}
