import type { Stowed } from "../pile.ts";
import type { Rule } from "../rule.ts";
import type { Ship } from "../ship.ts";
import { cannotBe, firstFew, named, stackName, subjectOf } from "../wording.ts";

function obstacle({ place, piles }: Stowed, ship: Ship): string | undefined {
  for (const pile of piles) {
    const [above] = pile.top > place.height ? pile.at(pile.top) : [];
    if (above) return `${named(above)} stands above it`;
  }
  const onCover = ship.cargoOnCovers(place.stack);
  return onCover && `${named(onCover)} stands on its hatch cover`;
}

/** A crane reaches a cell only from above, and a hold only with its covers off. */
export const access: Rule = {
  name: "access",
  move({ move, unit }, ship, report) {
    const why = obstacle(unit, ship);
    if (why) report.fault(cannotBe(move, why), subjectOf(unit));
  },
  notChecked({ vessel: { stacks } }) {
    const decks = new Map(stacks.filter(({ level }) => level === "deck").map((one) => [`${one.bay} ${one.row}`, one]));
    if (decks.size > 0 && !stacks.some(({ hatches }) => hatches?.length)) {
      return ["Access to the holds: the profile has no hatch covers."];
    }
    const open = stacks.filter(({ bay, row, level, hatches }) => {
      const above = level === "hold" && decks.get(`${bay} ${row}`);
      return above && !above.hatches?.some((hatch) => hatches?.includes(hatch));
    });
    const names = firstFew(open.map((stack) => ({ id: stackName(stack) })));
    return open.length > 0 ? [`Access to ${names}: the profile has no hatch cover in common with the deck above.`] : [];
  },
};
