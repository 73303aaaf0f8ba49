// Which stacks of a real ship are reshuffled together.
import { FORTY_FIVE, LONG, REEFER } from "../boundary/records";
import { quay, Stack } from "../model/stack";
import { anyOfRoute } from "../model/voyage";
import { List } from "../support/list";
import { below } from "../support/random";

/** Enough for a whole block. */
const MOST_STACKS = 10;
const TRIES = 6;
/** The engine knows nothing of plugs or 45 ft cells, but pricing turns down a plan that lacks them. */
export const ORDINARY = LONG | FORTY_FIVE | REEFER;

/** Whether all its cargo is ordinary, and long or not as asked. */
function holdsOnly(stack: Stack, long: bool): bool {
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    if (stint.isLong() !== long || (stint.traits & ~ORDINARY) !== 0 || stint.box.hazard > 0) return false;
  }
  return !stack.isFaulty();
}

/** Fills the list with the stack and some that fit it. Gives false if it cannot be reshuffled itself. */
export function gatherAround(stack: Stack, group: List<Stack>): bool {
  if (stack.stints.length === 0) return false;
  const long = stack.stints.at(0).isLong();
  if (!holdsOnly(stack, long)) return false;
  group.clear();
  group.push(stack);
  // Within a block, no hatch or crane notices. Next best is cargo for the same ports.
  const block = stack.block.stacks;
  const first = below(block.length);
  for (let i = 0; i < block.length + TRIES && group.length < MOST_STACKS; i++) {
    const other =
      i < block.length ? block.at((first + i) % block.length) : anyOfRoute(stack.stints.any().box).first.stack;
    if (other !== quay && !group.has(other) && holdsOnly(other, long)) group.push(other);
  }
  return true;
}
