import { bearsNothing } from "../../model/cargo/size-type.ts";
import type { Container } from "../../model/voyage/container.ts";
import { cargoTop } from "../cargo-top.ts";
import type { Stowed } from "../pile.ts";
import type { Report, Rule, Stowage } from "../rule.ts";
import { named, stackName } from "../wording.ts";
import { exceeds } from "./stack-limits.ts";

/** Three kinds of cargo that nothing may stand above, each a rule of its own name. */
function nothingAbove(isTop: (container: Container) => boolean, why: string): (on: Stowage, report: Report) => void {
  return ({ ship, loadedStacks, placed }, report) => {
    const piles = [...loadedStacks].flatMap((stack) => ship.pilesOf(stack));
    const tops = piles.flatMap((pile) => pile.find(({ container }) => isTop(container)) ?? []);
    const unjudged = new Set<Stowed>(tops.length > 0 ? placed : []);
    for (const top of new Set(tops)) {
      for (const unit of top.piles.flatMap((pile) => pile.units())) {
        if (unit.place.height <= top.place.height || !unjudged.delete(unit)) continue;
        report.breach(`${named(unit)} stands above ${top.container.id}, which ${why}`, [unit, top]);
      }
    }
  };
}

export const isOverHeight = ({ overCm }: Container): boolean => (overCm?.top ?? 0) > 0;

const aboveOverHeight = nothingAbove(isOverHeight, "is over height");

export const overHeight: Rule = {
  name: "over-height",
  stowage(stowage, report) {
    aboveOverHeight(stowage, report);
    for (const stack of stowage.loadedStacks) {
      if (stack.maxHeight === undefined) continue;
      // A pile that is too high without its over-height breaks the stack limits instead.
      const piles = stowage.ship.pilesOf(stack).filter((pile) => !exceeds(pile.heightMm() / 1000, stack.maxHeight));
      const top = cargoTop(piles, (metres) => exceeds(metres, stack.maxHeight));
      if (!top) continue;
      const height = `${top.metres} m high, against ${stack.maxHeight} m`;
      report.breach(`the over-height of ${named(top.units[0])} makes ${stackName(stack)} ${height}`, top.units);
    }
  },
};

export const platform: Rule = {
  name: "platform",
  stowage: nothingAbove(bearsNothing, "has no corner posts where they would carry it"),
};

export const topOfStack: Rule = {
  name: "top-of-stack",
  stowage: nothingAbove((container) => container.topOfStack === true, "must be the top of its stack"),
};
