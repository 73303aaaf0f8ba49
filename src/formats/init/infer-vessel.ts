/** A vessel from bay plans: what the ship has been seen to do, and what a ship of that shape can be guessed to. */

import type { MessageEntry } from "../../model/cargo/message.ts";
import { heightMmOf } from "../../model/cargo/size-type.ts";
import { InputError } from "../../model/errors.ts";
import { groupBy, groupsBy } from "../../model/group-by.ts";
import { parseCell, rowOffset } from "../../model/ship/cell.ts";
import type { Level, Stack, Takes, Vessel } from "../../model/ship/vessel.ts";
import { checkVessel } from "../consistency/vessel.ts";
import { compact } from "../values/compact.ts";
import { coverStacks } from "../vessel/lids.ts";
import { inOwnBays } from "../voyage/misplaced.ts";
import { Warnings } from "../warnings.ts";
import { type BayTraits, guessCells, traitsOf, withPlugsBetween } from "./guess-cells.ts";
import { guessHull, type Outline } from "./guess-hull.ts";
import { least, levelOf, most, type Sighting, sightingsOf, stackBays } from "./sightings.ts";

const STANDARD_METRES = heightMmOf("42G1") / 1000;
/** What the stacks of even a small ship bear. They serve where a light bay plan shows less. */
const USUAL_DECK_TONNES = { tonnes20: 40, tonnes40: 60 };
const USUAL_HOLD_TONNES_A_TIER = 20;

interface Burden {
  tonnes20: number;
  tonnes40: number;
  metres: number;
}

/** What one stack bore in one bay plan, counted as the stack limits count it. */
function burdenOf(bay: number, seen: Sighting[]): Burden {
  const sum = (offset: number, measure: (line: MessageEntry) => number): number =>
    seen.reduce((total, sighting) => total + (sighting.bay === bay + offset ? measure(sighting.line) / 1000 : 0), 0);
  const piles = (measure: (line: MessageEntry) => number): number[] => [-1, 0, 1].map((offset) => sum(offset, measure));
  const [fore = 0, long = 0, aft = 0] = piles(({ weightKg = 0 }) => weightKg);
  const [foreM = 0, longM = 0, aftM = 0] = piles(({ type = "", overCm }) => heightMmOf(type) + 10 * (overCm?.top ?? 0));
  return {
    tonnes20: fore + aft > 0 ? Math.max(fore, aft) + long / 2 : 0,
    tonnes40: long > 0 ? long + (fore + aft) / 2 : 0,
    metres: longM + Math.max(foreM, aftM),
  };
}

/** The sightings of a ship, by the stacks and bays that they fall in. */
class Seen {
  readonly stackBay: (bay: number) => number;
  readonly outlines: Outline[];
  readonly #bays: Map<string, Sighting[]>;

  constructor(sightings: Sighting[]) {
    this.stackBay = stackBays(sightings);
    this.#bays = groupBy(sightings, (one) => `${this.stackBay(one.bay)} ${levelOf(one)}`);
    this.outlines = groupsBy(sightings, (one) => `${this.stackBay(one.bay)} ${one.row} ${levelOf(one)}`).map(
      (stack) => {
        const [[first], tiers] = [stack, stack.map(({ tier }) => tier)];
        return {
          bay: this.stackBay(first.bay),
          row: first.row,
          level: levelOf(first),
          floor: least(tiers),
          top: most(tiers),
        };
      },
    );
  }

  inBay(bay: number, ...levels: Level[]): Sighting[] {
    return levels.flatMap((level) => this.#bays.get(`${bay} ${level}`) ?? []);
  }

  inStack({ bay, row, level }: Pick<Outline, "bay" | "row" | "level">): Sighting[] {
    return this.#bays.get(`${bay} ${level}`)?.filter((one) => one.row === row) ?? [];
  }

  burdens(stack: Outline): Burden[] {
    return groupsBy(this.inStack(stack), ({ plan }) => plan).map((inPlan) => burdenOf(stack.bay, inPlan));
  }
}

/** A bay takes 20 ft where it or a neighbour shows any, and 40 ft unless one of its halves is all that there is. */
function lengthsIn(bay: number, level: Level, seen: Seen, bays: number[]): Takes[] {
  const own = seen.inBay(bay, "hold", "deck");
  const near = [...own, ...seen.inBay(bay - 4, level), ...seen.inBay(bay + 4, level)];
  const atEnd = bays.length > 1 && (bay === least(bays) || bay === most(bays));
  const has = (side: number): boolean => {
    if (own.some((one) => one.bay === bay || one.bay === bay + side)) return true;
    // The next 40 ft bay may have this half, as where 01 stands alone and 03 pairs with 05.
    return !bays.includes(bay + 2 * side) && !(atEnd && own.length > 0);
  };
  const isOwn = (side: number): boolean => !bays.includes(bay + 2 * side) || seen.stackBay(bay + side) === bay;
  const takesTwenty = near.some((one) => one.bay % 2 === 1);
  const takes = {
    fore: takesTwenty && has(-1) && isOwn(-1),
    aft: takesTwenty && has(1) && isOwn(1),
    40: has(-1) && has(1),
  };
  return (["fore", "aft", "40"] as const).filter((what) => takes[what]);
}

function stacksOf(seen: Seen): Stack[] {
  const outlines = guessHull(seen.outlines);
  const bays = [...new Set(outlines.map(({ bay }) => bay))];
  const burdens = groupBy(
    seen.outlines.flatMap((stack) => seen.burdens(stack).map((burden) => ({ ...burden, level: stack.level }))),
    ({ level }) => level,
  );
  const heaviest = (level: Level, key: "tonnes20" | "tonnes40"): number =>
    Math.ceil(most(burdens.get(level)?.map((burden) => burden[key]) ?? []));
  const shownBy = (bay: number, level: Level): BayTraits =>
    traitsOf(bay, seen.inBay(bay, level), lengthsIn(bay, level, seen, bays));
  const decks = bays.map((bay) => ({ bay, ...shownBy(bay, "deck") }));
  return groupsBy(outlines, ({ bay, level }) => `${bay} ${level}`).flatMap((rows) => {
    const [{ bay, level }] = rows;
    const [forward, aft] = [decks.filter((deck) => deck.bay < bay), decks.filter((deck) => deck.bay > bay)];
    const traits = level === "deck" ? withPlugsBetween(shownBy(bay, level), forward, aft) : shownBy(bay, level);
    const [tonnes20, tonnes40] = [heaviest(level, "tonnes20"), heaviest(level, "tonnes40")];
    return rows.map((outline): Stack => {
      const { row } = outline;
      const twin = seen.inStack({ bay, level, row: row + Math.sign(rowOffset(row)) });
      const cells = guessCells(outline, seen.inStack(outline), twin, traits);
      const inHold = cells.length * USUAL_HOLD_TONNES_A_TIER;
      const usual = level === "deck" ? USUAL_DECK_TONNES : { tonnes20: inHold, tonnes40: inHold };
      const metres = most([cells.length * STANDARD_METRES, ...seen.burdens(outline).map((burden) => burden.metres)]);
      return compact({
        bay,
        row,
        level,
        maxTonnes20: Math.max(tonnes20, usual.tonnes20),
        maxTonnes40: Math.max(tonnes40, usual.tonnes40),
        maxHeight: level === "hold" ? Math.ceil(metres * 100) / 100 : undefined,
        cells,
      });
    });
  });
}

export function inferVessel(plans: MessageEntry[][], name: string | undefined): Vessel {
  const pairing = stackBays(sightingsOf(plans));
  const isPaired = (cell: string): boolean => {
    const bay = parseCell(cell)?.bay ?? 0;
    return bay % 2 === 1 || pairing(bay + 1) === bay;
  };
  const sightings = sightingsOf(plans.map((lines) => inOwnBays(lines, isPaired)));
  if (sightings.length === 0) throw new InputError("there is no container in a cell, so no vessel can be inferred");
  const stacks = stacksOf(new Seen(sightings));
  stacks.sort((a, b) => a.bay - b.bay || b.level.localeCompare(a.level) || a.row - b.row);
  const unused = new Warnings("the inferred vessel");
  coverStacks(stacks, [], unused);
  const vessel = compact({ name: name?.slice(0, 100), inferred: true, stacks });
  checkVessel(vessel, unused);
  return vessel;
}
