/** Fits a ship's lashing settings to a stow that she has sailed with. */
import type { LashingFigures } from "../../model/plan/stability.ts";
import { DEFAULT_LASHING, type Lashing } from "../../model/ship/vessel.ts";
import type { Ship } from "../ship.ts";
import { lashingFigures, type Seaway, strainsOf } from "./lashing.ts";

const STEP_DEGREES = 0.5;
/** A ship rolls more than this in any seaway, so a fit below it says that something else is wrong. */
export const LEAST_ROLL_DEGREES = 5;

export interface LashingFit extends LashingFigures, Required<Pick<Lashing, "bridgeTiers">> {
  /** Absent where no roll is small enough. */
  rollDegrees?: number;
}

/**
 * The largest roll at which all but `exceptions` of her deck stacks hold. It is never above the default, since a light
 * stow shows nothing of where the limit lies.
 */
export function fitRoll(ship: Ship, seaway: Seaway, exceptions: number): LashingFit {
  const { bridgeTiers } = seaway;
  for (let rollDegrees = DEFAULT_LASHING.rollDegrees; ; rollDegrees -= STEP_DEGREES) {
    const figures = lashingFigures(strainsOf(ship, { ...seaway, rollDegrees }));
    if (figures.beyond <= exceptions * figures.stacks) return { bridgeTiers, rollDegrees, ...figures };
    if (rollDegrees <= LEAST_ROLL_DEGREES) return { bridgeTiers, ...figures };
  }
}
