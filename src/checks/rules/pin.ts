import type { Rule } from "../rule.ts";
import { cannotBe, named, subjectOf } from "../wording.ts";

/** A pin binds the load. At a later call the container may be restowed like any other. */
export const pin: Rule = {
  name: "pin",
  move({ move, unit }, _ship, report) {
    const pinned = unit.container.pin;
    if (move.kind !== "load" || pinned === undefined || pinned === move.cell) return;
    report.fault(cannotBe(move, `it is pinned to ${pinned}`), subjectOf(unit));
  },
  departure({ steps, ship }, report) {
    for (const { move, unit } of steps) {
      if (move.kind !== "load" || move.cell !== unit.container.pin) continue;
      const now = ship.aboard.get(unit.container);
      if (now && now.place !== unit.place)
        report.fault(`${named(now)} sails outside its pin, ${move.cell}`, subjectOf(now));
    }
  },
};
