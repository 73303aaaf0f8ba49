import { STANDARD_MM } from "../model/box";
import { Stack } from "../model/stack";
import { HEIGHT_AFT, HEIGHT_FORE } from "../model/summary";
import { calls } from "../model/voyage";
import { SKYLINE, Term } from "./term";

/** High cubes beside standard containers make no step. */
const TOLERATED_MM = 1000.0;
/** Cell guides hold an uneven stow, so it counts less there. */
const IN_HOLD = 0.6;

function stepDown(stack: Stack, next: Stack | null, leg: i32): f64 {
  if (next === null || (next.block !== stack.block && !stack.block.onDeck)) return 0;
  return (stepInHalf(stack, next, leg, HEIGHT_FORE) + stepInHalf(stack, next, leg, HEIGHT_AFT)) / 2;
}

function stepInHalf(stack: Stack, next: Stack, leg: i32, half: i32): f64 {
  const step = stack.topMm(leg, half) - max(stack.vcgMm, next.topMm(leg, half));
  return step > TOLERATED_MM ? step - TOLERATED_MM : 0;
}

/** The tiers by which a stack stands above the next one. */
export class Steps extends Term {
  constructor() {
    super("steps", SKYLINE);
  }

  ofSkyline(stack: Stack, leg: i32): f64 {
    const mm = stepDown(stack, stack.toPort, leg) + stepDown(stack, stack.toStarboard, leg);
    return mm * (1.0 / f64(STANDARD_MM)) * (stack.block.onDeck ? 1 : IN_HOLD) * calls.at(leg).attention;
  }
}
