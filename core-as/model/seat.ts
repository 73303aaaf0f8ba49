// A seat is one cell, packed as stack, level and span.
import { LEVEL_SHIFT, STACK_SHIFT } from "../boundary/records";

export function seatAt(stack: i32, level: i32, span: i32): i32 {
  return (stack << STACK_SHIFT) | (level << LEVEL_SHIFT) | span;
}

export function stackOfSeat(seat: i32): i32 {
  return seat >> STACK_SHIFT;
}

export function levelOfSeat(seat: i32): i32 {
  return (seat & ((1 << STACK_SHIFT) - 1)) >> LEVEL_SHIFT;
}

export function spanOfSeat(seat: i32): i32 {
  return seat & ((1 << LEVEL_SHIFT) - 1);
}
