import { isDeckOnlyDangerous } from "../../model/voyage/dangerous.ts";
import type { Rule } from "../rule.ts";
import { namedHazard } from "../wording.ts";

/** The classes and UN numbers that go on deck only. */
export const dangerousOnDeck: Rule = {
  name: "dangerous-on-deck",
  stowage({ placed, voyage }, report) {
    for (const unit of placed) {
      if (unit.place.stack.level === "deck" || !isDeckOnlyDangerous(unit.container, voyage.rules)) continue;
      report.breach(`${namedHazard(unit)} must go on deck`, [unit]);
    }
  },
};
