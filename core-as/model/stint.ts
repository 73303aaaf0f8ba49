import { FORTY_FIVE, LONG, NO_SEAT, PINNED, REEFER, TOP_ONLY } from "../boundary/records";
import { ARRIVAL, Box, OVER_LENGTH } from "./box";
import { seatAt, stackOfSeat } from "./seat";
import { quay, Stack } from "./stack";

/** Later than any call. */
export const NEVER = 1023;
const HEAVIEST_KG = 131071;

/** A container's time in one stack: put down at call `from`, lifted at call `to`. */
export class Stint {
  from: i32 = 0;
  to: i32 = 0;
  /** Among stints put down at one call, the lower rank goes lower. */
  rank: i32 = 0;
  // Copied from the box, so that replaying a stack touches one object for each container.
  kg: i32 = 0;
  heightMm: i32 = 0;
  traits: i32 = 0;
  /** The cell that it arrived in, is pinned to, or had in the plan before. */
  seat: i32 = NO_SEAT;
  previous: Stint | null = null;

  // Where it stands in the pile that holds it now.
  level: i32 = 0;
  span: i32 = 0;
  /** The first call at which it, or anything under it, is lifted. */
  due: i32 = NEVER;
  underFore: Stint | null = null;
  underAft: Stint | null = null;
  moved: bool = false;

  next: Stint | null = null;
  stack: Stack = quay;
  /** Its index on the quay, while it is there. */
  quayIndex: i32 = 0;

  constructor(public box: Box) {}

  isLong(): bool {
    return (this.traits & LONG) !== 0;
  }

  isMovable(): bool {
    return this.from !== ARRIVAL && (this.traits & PINNED) === 0;
  }

  /** Whether it is its container's whole trip. */
  isWhole(): bool {
    return this.previous === null && this.next === null;
  }

  /** Of one that has been put down at this call. */
  isRestowAt(call: i32): bool {
    return this.from !== call || this.previous !== null;
  }

  /** Whether it has a seat in another stack. */
  isAway(): bool {
    return this.seat !== NO_SEAT && stackOfSeat(this.seat) !== this.stack.index;
  }

  /** Whether it has a seat, and has been put down elsewhere. */
  missesSeat(): bool {
    return this.seat !== NO_SEAT && this.seat !== seatAt(this.stack.index, this.level, this.span);
  }

  overlaps(other: Stint): bool {
    return this.from < other.to && other.from < this.to;
  }

  /** Whether, in one stack, one of the two would bury the other. */
  crosses(from: i32, to: i32): bool {
    return this.from < from ? from < this.to && this.to < to : this.from > from && this.from < to && to < this.to;
  }
}

/**
 * The natural order of loading a stack: 20 ft under longer, far under near, reefers low where the plugs are,
 * 45 ft high, heavy under light. Where lighter must be on top, weight comes before distance.
 */
export function rankOf(stint: Stint, lighterOnTop: bool): i32 {
  const traits = stint.traits;
  const shape = ((traits & (TOP_ONLY | OVER_LENGTH)) !== 0 ? 1 << 30 : 0) | ((traits & LONG) << 29);
  const nearness = ((NEVER - stint.to) << 2) | ((traits & REEFER) !== 0 ? 0 : 2) | ((traits & FORTY_FIVE) >> 1);
  const lightness = HEAVIEST_KG - min(stint.kg, HEAVIEST_KG);
  return shape | (lighterOnTop ? (lightness << 12) | nearness : (nearness << 17) | lightness);
}

export function loadsBefore(a: Stint, b: Stint): bool {
  if (a.from !== b.from) return b.from > a.from;
  return a.rank !== b.rank ? a.rank < b.rank : a.box.index < b.box.index;
}
