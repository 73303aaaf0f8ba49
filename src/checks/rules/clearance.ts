import type { Stack } from "../../model/ship/vessel.ts";
import { NEXT_BAY, tierOf } from "../overhang.ts";
import type { Pile, Stowed } from "../pile.ts";
import type { Report, Rule, Stowage } from "../rule.ts";
import { footprintOf } from "../separation.ts";
import { named, rounded, subjectOf } from "../wording.ts";

const SLACK_M = 0.05;
/** Cargo on a flat starts about this far above its base. */
const FLAT_FLOOR_M = 0.6;

/** The height of a slot's base above the keel, or above its stack's base where the profile gives no VCG. */
function baseOf(pile: Pile, height: number): number {
  let mm = 0;
  for (let below = 0; below < height; below++) mm += pile.slotMm(below);
  return (pile.stack.vcg ?? 0) + mm / 1000;
}

/** A profile may allow 45 ft containers in two bays that have room for them only in turn. */
function checkEnds({ ship, placed }: Stowage, report: Report): void {
  const long = [...ship.aboard.values()].filter(({ container }) => container.lengthFt === 45);
  if (long.length === 0) return;
  const site = ({ row, level }: Stack, bay: number): string => `${bay} ${row} ${level}`;
  const stacks = new Map(ship.vessel.stacks.map((stack) => [site(stack, stack.bay), stack]));
  const fresh = new Set(placed);
  for (const unit of long) {
    const { stack } = unit.place;
    for (const step of [-NEXT_BAY, NEXT_BAY]) {
      const next = stacks.get(site(stack, stack.bay + step));
      if (stack.lcg === undefined || next?.lcg === undefined) continue;
      const other = ship
        .pile(next, step < 0 ? "aft" : "fore")
        .find(({ place }) => tierOf(place) === tierOf(unit.place));
      // Two of 45 ft are met once, from the one ahead.
      if (!other || !(fresh.has(unit) || fresh.has(other)) || (step < 0 && other.container.lengthFt === 45)) continue;
      const [a, b] = [footprintOf(unit), footprintOf(other)];
      const overlap = Math.min(a.fore - b.aft, b.fore - a.aft);
      if (overlap <= SLACK_M) continue;
      const bays = `their bays are ${rounded(Math.abs(stack.lcg - next.lcg), 2)} m apart`;
      const message = `the 45 ft ${named(unit)} overlaps ${named(other)} by ${rounded(overlap, 2)} m, as ${bays}`;
      report.warn(message, subjectOf(unit));
    }
  }
}

/** Overhangs are ruled by tier numbers. High cubes on one side and low cargo on the other can still make two meet. */
function checkHeights({ ship, placed }: Stowage, report: Report): void {
  const fresh = new Set(placed);
  for (const unit of ship.aboard.values()) {
    const [own] = unit.piles;
    if (!unit.container.overCm || !own) continue;
    const underside = baseOf(own, unit.place.height) + FLAT_FLOOR_M;
    const met = new Set<Stowed>();
    for (const { pile } of ship.overhungBy(unit)) {
      const [top] = pile.at(pile.top);
      if (!top || tierOf(top.place) >= tierOf(unit.place) || !(fresh.has(unit) || fresh.has(top))) continue;
      if (baseOf(pile, pile.top + 1) + (top.container.overCm?.top ?? 0) / 100 > underside) met.add(top);
    }
    for (const top of met) {
      report.warn(
        `${named(top)} is in a lower tier, but stands as high as the overhang of ${named(unit)}`,
        subjectOf(unit),
      );
    }
  }
}

/** Cargo that the cells allow, but that by the profile's own distances would touch. Those are seldom exact, so it warns. */
export const clearance: Rule = {
  name: "clearance",
  stowage(stowage, report) {
    if (stowage.placed.length === 0) return;
    checkEnds(stowage, report);
    checkHeights(stowage, report);
  },
  notChecked(_voyage, containers) {
    const overhangs = containers.some(
      ({ overCm: { left, right, front, back } = {} }) => left || right || front || back,
    );
    return overhangs ? ["Clearance of out-of-gauge cargo to cell guides, lashing bridges and the ship's side."] : [];
  },
};
