import type { Rule } from "../rule.ts";
import { firstFew, named } from "../wording.ts";

/** The instructions "deck only" and "hold only". */
export const stow: Rule = {
  name: "stow",
  stowage({ placed }, report) {
    for (const unit of placed) {
      const wanted = unit.container.stow;
      if (wanted === undefined || wanted === unit.place.stack.level) continue;
      report.breach(`${named(unit)} must go ${wanted === "deck" ? "on deck" : "in a hold"}`, [unit]);
    }
  },
  notChecked(_voyage, containers) {
    const codes = [...new Set(containers.flatMap(({ handling = [] }) => handling))].sort();
    return codes.length > 0 ? [`Handling codes ${firstFew(codes.map((id) => ({ id })))}: passed on, not obeyed.`] : [];
  },
};
