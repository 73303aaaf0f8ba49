import { checkBayPlan as judge } from "../checks/bay-plan/check-bay-plan.ts";
import { respellMessages } from "../formats/consistency/ports.ts";
import { type Document, described } from "../formats/document.ts";
import { InputError } from "../model/errors.ts";
import type { Plan } from "../model/plan/plan.ts";
import type { Ballast } from "../model/ship/vessel.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

/**
 * Judges the BAPLIE of one departure, from anywhere. Gives a plan of that one call, and the voyage from there on.
 * The call is found by its port unless `callIndex` names it. `ballast` is what she leaves with.
 */
export function checkBayPlan(
  voyage: Voyage,
  baplie: Document,
  callIndex?: number,
  ballast?: Ballast,
): { voyage: Voyage; plan: Plan } {
  if (baplie.kind !== "baplie") throw new InputError(`expected a BAPLIE, but this is ${described(baplie)}`);
  const [bayPlan, ...others] = structuredClone(baplie.messages);
  if (!bayPlan || others.length > 0) {
    throw new InputError(`expected the bay plan of one departure, but found ${baplie.messages.length} messages`);
  }
  if (bayPlan.partial) throw new InputError("this bay plan lists only part of the cargo, so cannot be judged");
  if (callIndex !== undefined && !voyage.calls[callIndex]) {
    throw new InputError(`the rotation of ${voyage.id} has no call at index ${callIndex}`);
  }
  respellMessages([bayPlan], voyage.calls);
  return judge(voyage, bayPlan, callIndex, ballast);
}
