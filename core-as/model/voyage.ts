// The problem, as model/read.ts fills it in. One instance of the core plans one voyage.
import {
  BayRecord,
  LashingRecord,
  PlacingRecord,
  RulesRecord,
  SettingsRecord,
  WeightRecord,
} from "../boundary/records";
import { List } from "../support/list";
import { below } from "../support/random";
import { Box } from "./box";
import { Call } from "./call";
import { Hull } from "./hull";
import { Block, Stack } from "./stack";

class Rules extends RulesRecord {
  /** The last call at which a preference binds. */
  lastPreference: i32 = -1;
  hasOverhangs: bool = false;
  hasLashing: bool = false;
  /** Of a container. */
  meanTeu: f64 = 1;
}

export const settings = new SettingsRecord();
export const weights = new List<WeightRecord>();
export const rules = new Rules();
export const calls = new List<Call>();
/** From the bow. */
export const bays = new List<BayRecord>();
export const blocks = new List<Block>();
export const stacks = new List<Stack>();
export const hull = new Hull();
export const lashing = new LashingRecord();
/** By loading call, then furthest first, then shortest first. */
export const boxes = new List<Box>();
export const previousPlacings = new List<PlacingRecord>();

/** A container of the same two ports, at random. */
export function anyOfRoute(box: Box): Box {
  return boxes.at(box.routeStart + below(box.routeEnd - box.routeStart));
}

/** One that also takes as many slots. */
export function anyAlike(box: Box): Box {
  return boxes.at(box.alikeStart + below(box.alikeEnd - box.alikeStart));
}

/** How much the shape of the stow counts on the legs between two calls. */
export function attentionBetween(from: i32, to: i32): f64 {
  const last = calls.at(to - 1);
  return last.attentionBefore + last.attention - calls.at(from).attentionBefore;
}

/** The same for keeping room. */
export function opennessBetween(from: i32, to: i32): f64 {
  const last = calls.at(to - 1);
  return last.opennessBefore + last.openness - calls.at(from).opennessBefore;
}
