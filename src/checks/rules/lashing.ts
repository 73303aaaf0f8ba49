import { DEFAULT_LASHING, type Stack } from "../../model/ship/vessel.ts";
import type { Rule } from "../rule.ts";
import type { Ship } from "../ship.ts";
import { stabilityOf } from "../stability/hydrostatics.ts";
import { type Forces, judgedStrains, LASHING_SLACK, lashingFigures } from "../stability/lashing.ts";
import { stackName, stackSubject } from "../wording.ts";
import { atSea } from "./stability.ts";

/** How much more a stack that arrived strained may bear, as GM and its shelter change around it. */
const ARRIVED_ALLOWANCE = 1.1;

const FORCE_NAMES: Record<keyof Forces, string> = {
  racking: "racking",
  post: "the load on a corner post",
  base: "the load on the lowest corner",
  lifting: "lifting at a corner",
  rod: "the pull on a rod",
};

const useOnArrival = new WeakMap<Ship, Map<Stack, number>>();
const percent = (share: number): string => `${(100 * share).toFixed(share < 1.01 ? 1 : 0)}%`;

/** No deck stack is strained past a limit, at that departure's own GM. */
export const lashing: Rule = {
  name: "lashing",
  arrival({ ship }, report) {
    const { hydrostatics, lashing } = ship.vessel;
    if (!lashing) return;
    const strains = judgedStrains(ship, hydrostatics && stabilityOf(ship, hydrostatics)) ?? [];
    useOnArrival.set(ship, new Map(strains.map(({ stack, use }) => [stack, use])));
    const { stacks, beyond, worst } = lashingFigures(strains);
    if (beyond > 0) report.warn(`${beyond} of ${stacks} deck stacks are past a limit, the worst at ${percent(worst)}`);
  },
  departure(departure, given) {
    const { ship, figures, isPlanned } = departure;
    const report = atSea(departure, given);
    if (!report || !figures.lashing?.beyond) return;
    for (const { stack, forces, governs, use } of judgedStrains(ship, figures.stability) ?? []) {
      const asArrived = !ship.pilesOf(stack).some((pile) => pile.find(isPlanned));
      const arrived = (asArrived && useOnArrival.get(ship)?.get(stack)) || 0;
      if (use <= Math.max(1, ARRIVED_ALLOWANCE * arrived) + LASHING_SLACK) continue;
      const force = `${FORCE_NAMES[governs]} is ${Math.round(forces[governs])} kN, ${percent(use)} of its limit`;
      const before = arrived > 0 ? `, where it arrived at ${percent(arrived)}` : "";
      report.fault(`in ${stackName(stack)}, ${force}${before}`, stackSubject(stack));
    }
  },
  notChecked({ vessel: { lashing, stacks } }) {
    if (!stacks.some(({ level }) => level === "deck")) return [];
    if (!lashing) return ["Lashing forces: the profile has no lashing settings."];
    const defaults = Object.keys(DEFAULT_LASHING).filter((setting) => !(setting in lashing));
    const assumed = defaults.length > 0 ? `, with defaults for ${defaults.join(", ")}` : "";
    return [`The Cargo Securing Manual: lashing forces are judged by a simpler model${assumed}.`];
  },
};
