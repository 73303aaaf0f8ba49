import { barCovers, isBarred } from "../../model/voyage/dangerous.ts";
import type { Rule } from "../rule.ts";
import { namedHazard } from "../wording.ts";

/** The holds and cells from which the vessel bars a class. */
export const dangerousBarred: Rule = {
  name: "dangerous-barred",
  stowage({ placed, voyage: { vessel } }, report) {
    if (!vessel.barredDangerous) return;
    for (const unit of placed) {
      const bar = vessel.barredDangerous.find(
        (bar) => isBarred(unit.container, bar.classes) && barCovers(bar, unit.place, vessel),
      );
      if (bar) report.breach(`${namedHazard(unit)} is where the vessel bars class ${bar.classes.join(", ")}`, [unit]);
    }
  },
};
