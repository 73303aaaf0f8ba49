// The stack conditions U1 to U3, as tests of whether one more container keeps a stack within them.
import { AFT, FORE } from "../boundary/records";
import { ground, under } from "../rules/pile";
import { Row } from "./row";

/** U1: destinations never fall from top to bottom. On deck, the holds under it count too. */
export function stintsOrdered(row: Row, destination: i32): bool {
  return destination <= row.reach();
}

/** U2: all have one destination. */
export function stintsUniform(row: Row, destination: i32): bool {
  for (let side = FORE; side <= AFT; side++) {
    for (let stint = side === FORE ? row.pile.fore : row.pile.aft; stint !== ground; stint = under(stint, side)) {
      if (stint.to !== destination) return false;
    }
  }
  return true;
}

/** U3: what a stack has free is topped only with the nearest cargo, which is soon out of the way again. */
export function stintsCapped(row: Row, destination: i32, nearest: i32): bool {
  return destination === nearest && stintsOrdered(row, destination);
}
