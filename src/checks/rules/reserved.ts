import { closedTo, isInGroups } from "../../model/ship/stack-group.ts";
import type { Rule } from "../rule.ts";
import { named, subjectOf } from "../wording.ts";

/** A stack that is reserved for a port takes no other cargo until the ship has reached that port. */
export const reserved: Rule = {
  name: "reserved",
  departure({ voyage, index, placed }, report) {
    if (!voyage.rules?.reserved) return;
    for (const unit of placed) {
      const { to } = unit.container;
      const kept = closedTo(voyage, to, index).find(({ stacks }) => isInGroups(unit.place.stack, stacks));
      if (kept)
        report.fault(`${named(unit)} is for ${to}, and its stack is reserved for ${kept.port}`, subjectOf(unit));
    }
  },
};
