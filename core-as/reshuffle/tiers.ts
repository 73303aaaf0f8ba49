// How many containers of one kind a stack can hold above each other.
import { AFT, BOTH, FORE, FORTY_FIVE, LONG, TAKES_40, TAKES_45, TAKES_AFT, TAKES_FORE } from "../boundary/records";
import { Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { TEU } from "../model/summary";
import { calls } from "../model/voyage";

/** What the cargo of some stacks is like, on average. */
export class Kind {
  count: i32 = 0;
  /** Those that all of it has. */
  private traits: i32 = 0;
  private kg: f64 = 0;
  private heightMm: f64 = 0;

  clear(): void {
    this.count = 0;
    this.traits = LONG | FORTY_FIVE;
    this.kg = 0;
    this.heightMm = 0;
  }

  add(stint: Stint): void {
    this.count++;
    this.traits &= stint.traits;
    this.kg += f64(stint.kg);
    this.heightMm += f64(stint.heightMm);
  }

  isLong(): bool {
    return (this.traits & LONG) !== 0;
  }

  /** As far as the cells go, and the limits allow for average cargo. No fewer than the stack holds now. */
  tiersIn(stack: Stack, span: i32): i32 {
    const floor = floorOf(stack, span);
    const long = (this.traits & FORTY_FIVE) !== 0 ? TAKES_45 : TAKES_40;
    const takes = span === BOTH ? long : span === FORE ? TAKES_FORE : TAKES_AFT;
    let cells = 0;
    while ((stack.cell(floor + cells) & takes) !== 0) cells++;

    const byHeight = f64(stack.maxHeightMm) / max(1.0, this.heightMm / f64(this.count));
    const byWeight = f64(span === BOTH ? stack.maxKg40 : stack.maxKg20) / max(1.0, this.kg / f64(this.count));
    return min(cells, max(i32(min(byHeight, byWeight)), tiersInUse(stack)));
  }
}

export function floorOf(stack: Stack, span: i32): i32 {
  return span === FORE ? stack.floorFore : span === AFT ? stack.floorAft : max(stack.floorFore, stack.floorAft);
}

function tiersInUse(stack: Stack): i32 {
  let teu = 0;
  for (let leg = 0; leg < calls.length; leg++) teu = max(teu, stack.summary.at(leg, TEU));
  return (teu + 1) >> 1;
}
