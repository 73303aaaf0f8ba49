import type { Container } from "../../model/voyage/container.ts";
import { keepsFromReefers } from "../../model/voyage/dangerous.ts";
import type { Rules } from "../../model/voyage/voyage.ts";
import { conflicts } from "../conflicts.ts";
import type { Rule } from "../rule.ts";
import type { Separation } from "../separation.ts";
import { named, namedHazard, subjectOf } from "../wording.ts";

const isFlammable = (container: Container, rules: Rules | undefined): boolean =>
  container.dangerous !== undefined && keepsFromReefers(container, rules);

function termOf(kind: string, other: string): Separation {
  const ignites = (a: string, b: string): boolean => a.includes("reefer") && b.includes("flammable");
  return ignites(kind, other) || ignites(other, kind) ? "reefer" : 0;
}

/** Flammable gases, and liquids that flash low, keep a container space from running reefers, and out of their hold. */
export const reeferDistance: Rule = {
  name: "reefer-distance",
  stowage(stowage, report) {
    const { rules } = stowage.voyage;
    // A reefer with flammable cargo is both.
    const kindOf = (container: Container): string =>
      (container.reefer ? "reefer" : "") + (isFlammable(container, rules) ? "flammable" : "");
    for (const { unit, other } of conflicts(stowage, kindOf, termOf)) {
      const burns = isFlammable(unit.container, rules) && other.container.reefer;
      const [flammable, reefer] = burns ? [unit, other] : [other, unit];
      const apart =
        unit.place.stack.level === "hold" ? "may not share a hold with" : "must be one container space from";
      report.breach(`${namedHazard(flammable)} ${apart} the running reefer ${named(reefer)}`, [unit, other]);
    }
    for (const unit of stowage.placed) {
      if (!unit.container.reefer || !isFlammable(unit.container, rules)) continue;
      report.warn(`${namedHazard(unit)} is itself a running reefer, which must be explosion-proof`, subjectOf(unit));
    }
  },
};
