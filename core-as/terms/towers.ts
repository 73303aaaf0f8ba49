import { Stack } from "../model/stack";
import { HEIGHT_AFT, HEIGHT_FORE } from "../model/summary";
import { calls } from "../model/voyage";
import { SKYLINE, Term } from "./term";

const TOLERATED_MM = 4000.0;
/** So much more counts as a second one. */
const DOUBLING_MM = 8000.0;

function tower(stack: Stack, leg: i32, half: i32): f64 {
  if (f64(stack.summary.at(leg, half)) <= TOLERATED_MM) return 0;
  const toPort = stack.toPort;
  const toStarboard = stack.toStarboard;
  let around = stack.vcgMm;
  if (toPort !== null) around = max(around, toPort.topMm(leg, half));
  if (toStarboard !== null) around = max(around, toStarboard.topMm(leg, half));
  const excess = stack.topMm(leg, half) - around - TOLERATED_MM;
  return excess > 0 ? 1 + excess * (1 / DOUBLING_MM) : 0;
}

/** A pile that stands well above both of its neighbours. It takes the whole wind, and is hard to lash. */
export class Towers extends Term {
  constructor() {
    super("towers", SKYLINE);
  }

  ofSkyline(stack: Stack, leg: i32): f64 {
    return (tower(stack, leg, HEIGHT_FORE) + tower(stack, leg, HEIGHT_AFT)) * calls.at(leg).attention;
  }
}
