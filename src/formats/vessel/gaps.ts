import type { Stack, Vessel } from "../../model/ship/vessel.ts";
import { grouped } from "../warnings.ts";

const takesAny = ({ cells }: Stack, ...sizes: string[]): boolean =>
  cells.some(({ takes }) => takes.some((size) => sizes.includes(size)));

const lacksWeightLimit = (stack: Stack): boolean =>
  (takesAny(stack, "fore", "aft") && stack.maxTonnes20 === undefined) ||
  (takesAny(stack, "40", "45") && stack.maxTonnes40 === undefined);

/** What a profile lacks, and what follows from that. */
export function gapsOf({ stacks, hydrostatics, bulkheads }: Vessel): string[] {
  const gap = (lacks: (stack: Stack) => boolean, what: string, effect: string): string | false => {
    const count = stacks.filter(lacks).length;
    const where = count < stacks.length ? ` for ${grouped(count)} of ${grouped(stacks.length)} stacks` : "";
    return count > 0 && `no ${what}${where}, so ${effect}${where && " there"}`;
  };
  const plugless = stacks.every(({ cells }) => cells.every(({ plugs }) => !plugs));
  return [
    !hydrostatics && "no hydrostatics, so stability (GM, trim and list), shear and bending are not checked",
    gap(lacksWeightLimit, "stack weight limits", "stack weights are not checked"),
    gap(({ maxHeight }) => maxHeight === undefined, "stack height limits", "only the tiers limit the height"),
    gap(({ lcg, tcg }) => lcg === undefined || tcg === undefined, "centres of gravity", "balance is not checked"),
    plugless && "no reefer plugs, so no running reefer can be loaded",
    !bulkheads && "no bulkheads, so segregation of dangerous goods counts on none",
  ].filter((line) => line !== false);
}
