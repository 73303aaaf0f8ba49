import type { Rule } from "../rule.ts";
import { cannotBe, subjectOf } from "../wording.ts";

/** Some terminals put a restow back only where it stood. */
export const restowInPlace: Rule = {
  name: "restow-in-place",
  departure({ call, steps }, report) {
    if (!call.restowInPlace) return;
    const liftedFrom = new Map<string, string>();
    for (const { move, unit } of steps) {
      if (move.kind === "restow-off") liftedFrom.set(move.container, move.cell);
      const own = liftedFrom.get(move.container);
      if (move.kind !== "restow-on" || own === move.cell) continue;
      report.fault(cannotBe(move, `at ${call.port} a restow goes back to its own cell, ${own}`), subjectOf(unit));
    }
  },
};
