// Where each cell of a vessel lies on paper: sections seen from astern, and bays along the ship.
import { groupBy } from "../../model/group-by.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import { type Place, positionOf } from "../../model/ship/places.ts";
import type { Level, Stack, Vessel } from "../../model/ship/vessel.ts";
import { two } from "../wording.ts";

export type Half = "fore" | "aft";

/** The room of one 20 ft container. `column` counts from port, `line` from the highest tier. */
export interface Slot {
  id: number;
  stack: Stack;
  height: number;
  half: Half;
  column: number;
  line: number;
}

/** One cross-section. Long containers are drawn in the bay's first one, and crossed out in its second. */
export interface Section {
  bay: Bay;
  half: Half;
  title: string;
  first: boolean;
  slots: Slot[];
}

export interface Bay {
  number: number;
  /** Metres from the foremost bay's centre. */
  abaft: number;
  columns: { stack: Stack; column: number }[];
  covers: { hatch: string; from: number; to: number }[];
  sections: Section[];
}

export interface Layout {
  bays: Bay[];
  columns: number;
  /** From the top: the deck's tiers, then the hold's. */
  lines: { level: Level; tier: number }[];
  deckLines: number;
  slotId(stack: Stack, height: number, half: Half): number;
}

export const BAY_LENGTH_M = 13.2;
const LONGEST_GAP_M = 36;
const WIDEST_CENTRE_ROW_M = 1.9;

export const halvesOf = ({ span }: Pick<Place, "span">): Half[] => (span === "both" ? ["fore", "aft"] : [span]);

/** Columns from the centreline. Rows 01 and 02 touch unless a row 00, or room for one, parts them. */
function offsetsOf(stacks: Stack[]): [Stack, number][] {
  const inner = stacks.filter(({ row }) => row <= 2);
  const parted = inner.some(({ row, tcg }) => row === 0 || Math.abs(tcg ?? 0) > WIDEST_CENTRE_ROW_M);
  return stacks.map((stack) => [stack, rowOffset(stack.row) - (parted ? 0 : Math.sign(rowOffset(stack.row)) / 2)]);
}

function coversOf(columns: Bay["columns"]): Bay["covers"] {
  const borne = columns.flatMap(({ stack, column }) =>
    (stack.hatches ?? []).map((hatch, _, all) => ({ hatch, column, level: stack.level, shared: all.length > 1 })),
  );
  return [...groupBy(borne, ({ hatch }) => hatch)].map(([hatch, all]) => {
    const onDeck = all.filter(({ level }) => level === "deck");
    const stacks = onDeck.length > 0 ? onDeck : all;
    // A stack that straddles two covers gives each of them half its width.
    const from = Math.min(...stacks.map(({ column, shared }) => column + (shared ? 0.5 : 0)));
    const to = Math.max(...stacks.map(({ column, shared }) => column + (shared ? 0.5 : 1)));
    return { hatch, from, to };
  });
}

function linesOf(stacks: Stack[], level: Level): Layout["lines"] {
  const tiers = new Set<number>();
  for (const stack of stacks) if (stack.level === level) for (const { tier } of stack.cells) tiers.add(tier);
  return [...tiers].sort((one, other) => other - one).map((tier) => ({ level, tier }));
}

function sectionsOf(bay: Bay, { lines, slotId }: Pick<Layout, "lines" | "slotId">): Section[] {
  const lineOf = new Map(lines.map(({ level, tier }, line) => [level + tier, line]));
  const takes = new Set(bay.columns.flatMap(({ stack }) => stack.cells.flatMap((cell) => cell.takes)));
  const long = takes.has("40") || takes.has("45");
  const halves = (["fore", "aft"] as const).filter((half) => takes.has(half));
  return (halves.length > 0 ? halves : (["fore"] as const)).map((half, index) => {
    const odd = two(bay.number + (half === "fore" ? -1 : 1));
    const withEven = takes.has(half) ? `${odd} (${two(bay.number)})` : two(bay.number);
    const slots = bay.columns.flatMap(({ stack, column }) =>
      stack.cells.flatMap((cell, height) => {
        if (!cell.takes.some((what) => what === half || what === "40" || what === "45")) return [];
        const line = lineOf.get(stack.level + cell.tier) ?? 0;
        return [{ id: slotId(stack, height, half), stack, height, half, column, line }];
      }),
    );
    return { bay, half, title: long && index === 0 ? withEven : odd, first: index === 0, slots };
  });
}

export function layoutOf({ stacks }: Vessel): Layout {
  const firstId = new Map<Stack, number>();
  let ids = 0;
  for (const stack of stacks) {
    firstId.set(stack, ids);
    ids += 2 * stack.cells.length;
  }
  const slotId = (stack: Stack, height: number, half: Half): number =>
    (firstId.get(stack) ?? 0) + 2 * height + (half === "aft" ? 1 : 0);

  const offsets = new Map([...groupBy(stacks, ({ bay, level }) => bay + level).values()].flatMap(offsetsOf));
  const distinct = new Set(offsets.values());
  const [portmost, starboardmost] = [Math.min(0, ...distinct), Math.max(0, ...distinct)];
  const deck = linesOf(stacks, "deck");
  const lines = [...deck, ...linesOf(stacks, "hold")];

  let abaft = 0;
  let lastLcg: number | undefined;
  const fromTheBow = [...groupBy(stacks, ({ bay }) => bay)].sort(([one], [other]) => one - other);
  const bays = fromTheBow.map(([number, own]) => {
    const { lcg } = positionOf(own[0] as Stack);
    if (lastLcg !== undefined) abaft += Math.min(LONGEST_GAP_M, Math.max(BAY_LENGTH_M, lastLcg - lcg));
    lastLcg = lcg;
    const columns = own.map((stack) => ({ stack, column: (offsets.get(stack) ?? 0) - portmost }));
    const bay: Bay = { number, abaft, columns, covers: coversOf(columns), sections: [] };
    bay.sections = sectionsOf(bay, { lines, slotId });
    return bay;
  });
  return { bays, columns: starboardmost - portmost + 1, lines, deckLines: deck.length, slotId };
}
