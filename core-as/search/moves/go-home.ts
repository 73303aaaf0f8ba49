import { NO_SEAT, stackOfSeat } from "../../model/seat";
import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { stacks } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { chance } from "../../support/random";

/** A container returns to its stack of the previous plan, at times in exchange for a stranger there. */
export function goHome(edit: Edit, stint: Stint): bool {
  if (stint.seat === NO_SEAT || !stint.isMovable()) return false;
  const origin = stint.stack;
  const home = stacks.at(stackOfSeat(stint.seat));
  if (home === origin) return false;
  let stranger: Stint | null = null;
  for (let i = 0; i < home.stints.length && stranger === null; i++) {
    const other = home.stints.at(i);
    const isStranger = stackOfSeat(other.seat) !== home.index && other.isMovable() && other.overlaps(stint);
    if (isStranger && (origin !== quay || other.isWhole()) && chance(60)) stranger = other;
  }
  edit.move(stint, home);
  if (stranger !== null) edit.move(stranger, origin);
  return true;
}
