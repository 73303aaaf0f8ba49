import { coversClass, isKnownClass } from "../../model/cargo/imdg-classes.ts";
import { isLimitedQuantity, isTakenAsSmallAerosol } from "../../model/cargo/substances.ts";
import type { Container } from "../../model/voyage/container.ts";
import { classTerm, type SegregationTerm, segregationClasses } from "../../model/voyage/dangerous.ts";
import type { Rules } from "../../model/voyage/voyage.ts";
import { conflicts } from "../conflicts.ts";
import type { Rule } from "../rule.ts";
import { firstFew, namedHazard, subjectOf } from "../wording.ts";

const TERMS = ["", "away from", "separated from", "a complete hold from", "a complete hold lengthwise from"];

/** The classes aboard that a voyage's own table never names, so that they keep no distance from anything. */
function lackedByOwnTable(containers: Container[], rules: Rules): string[] {
  if (!rules.segregation) return [];
  const listed = Object.entries(rules.segregation).flatMap(([row, terms]) => [row, ...Object.keys(terms)]);
  const classes = new Set(containers.flatMap((container) => segregationClasses(container, rules)));
  return [...classes].filter((one) => one !== "9" && isKnownClass(one) && !listed.some((row) => coversClass(row, one)));
}

/** Dangerous goods keep the distances of the segregation table. */
export const segregation: Rule = {
  name: "segregation",
  stowage(stowage, report) {
    const { rules } = stowage.voyage;
    const kindOf = (container: Container): string =>
      container.dangerous ? segregationClasses(container, rules).join(" ") : "";
    const termOf = (kind: string, other: string): SegregationTerm => {
      const terms = kind.split(" ").flatMap((a) => other.split(" ").map((b) => classTerm(a, b, rules)));
      return Math.max(...terms) as SegregationTerm;
    };
    for (const { unit, other, term } of conflicts(stowage, kindOf, termOf)) {
      report.breach(`${namedHazard(unit)} must be ${TERMS[term]} ${namedHazard(other)} (term ${term})`, [unit, other]);
    }
    for (const unit of stowage.placed) {
      if (!unit.container.dangerous?.some((hazard) => hazard.limitedQuantity && !isLimitedQuantity(hazard))) continue;
      const message = `${namedHazard(unit)} is marked as a limited quantity, which such goods never are: it is segregated`;
      report.warn(message, subjectOf(unit));
    }
  },
  notChecked({ vessel, rules = {} }, containers) {
    const dangerous = containers.filter((container) => container.dangerous?.length);
    if (dangerous.length === 0) return [];
    const classless = dangerous.filter((container) => segregationClasses(container, rules).includes("UNKNOWN"));
    const aerosols = dangerous.filter((container) =>
      container.dangerous?.some((hazard) => !hazard.limitedQuantity && isTakenAsSmallAerosol(hazard, rules.substances)),
    );
    const lacked = lackedByOwnTable(dangerous, rules);
    const unplaced = vessel.stacks.some(({ lcg, tcg }) => lcg === undefined || tcg === undefined);
    const single = `rules for single substances${rules.substances ? " beyond the voyage's list" : ""}`;
    return [
      `Dangerous goods: ${single}, open containers, goods within one container, and the current text of the IMDG Code.`,
      aerosols.length > 0 &&
        `The size of the aerosols (UN 1950) in ${firstFew(aerosols)}: they are assumed to hold at most 1 litre, and segregated as class 9.`,
      classless.length > 0 && `Segregation of ${firstFew(classless)}, whose class is not known.`,
      lacked.length > 0 && `Segregation of class ${lacked.join(", ")}, which the voyage's own table lacks.`,
      unplaced && "True distances between dangerous goods: they are estimated from bay and row numbers.",
      !vessel.bulkheads?.length && "Bulkheads: the profile gives none, so all holds count as one for dangerous goods.",
    ].filter((line) => line !== false);
  },
};
