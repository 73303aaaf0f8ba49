// What the lashings let a deck block carry, for a plan that has no stacks yet. A stack is taken to bear about the
// same at any height once each container is given a weight for its windage and its height.

import { LONG } from "../boundary/records";
import { HIGH_CUBE_MM } from "../model/box";
import { Stack } from "../model/stack";
import { lashing } from "../model/voyage";
import { Frame, Roll } from "../sea/lashing";

/** What a TEU adds to the strain by being there, as so much weight. */
const TEU_KG = 3000.0;
/** Each end frame carries half of a container of either length, so two 20 ft piles bear about twice one of 40 ft. */
const TWENTY_SHARE = 0.6;
const USUAL_TIERS = 5;
/** The lowest container of a well-graded pile, against the pile's mean. The highest is as far below it. */
const GRADING = 1.45;
const HEAVIEST_PILE_TONNES = 300.0;
const HALVINGS = 7;

const frame = new Frame();

export function lashedKg(teu: i32, kg: f64): f64 {
  return kg * (teu === 1 ? TWENTY_SHARE : 1) + TEU_KG * f64(teu);
}

/** The most `lashedKg` that a stack bears among stacks one tier lower. An outermost one has no shelter. */
export function lashedKgBorne(stack: Stack, roll: Roll): f64 {
  const tiers = min(USUAL_TIERS, stack.levels);
  const height = f64(HIGH_CUBE_MM) * 1e-3;
  const shelter = stack.vcgMm * 1e-3 + height * f64(tiers - 1);
  let borne = 0.0;
  for (let i = 0, step = HEAVIEST_PILE_TONNES / 2; i < HALVINGS; i++, step /= 2) {
    frame.clear();
    for (let tier = 0; tier < tiers; tier++) {
      const grade = tiers === 1 ? 1 : 2 - GRADING + (2 * (GRADING - 1) * f64(tier)) / f64(tiers - 1);
      frame.add(((borne + step) / f64(tiers)) * grade, height, LONG);
    }
    const onPort = stack.toPort === null ? 0 : shelter;
    const onStarboard = stack.toStarboard === null ? 0 : shelter;
    if (frame.strainEitherWay(stack, roll, onPort, onStarboard, lashing.bridgeTiers) <= 1) borne += step;
  }
  return borne * 1000 + TEU_KG * f64(2 * tiers);
}
