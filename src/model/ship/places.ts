import { cellName, rowOffset } from "./cell.ts";
import type { Span, Stack, Vessel } from "./vessel.ts";

export type { Span };

/** A cell as the vessel has it: `height` indexes `stack.cells`. */
export interface Place {
  name: string;
  stack: Stack;
  stackIndex: number;
  height: number;
  span: Span;
}

const BAY_OFFSET: Record<Span, number> = { fore: -1, aft: 1, both: 0 };
export const ROW_PITCH_M = 2.5;
export const BAY_NUMBER_M = 3.3;

export function placeName(stack: Stack, height: number, span: Span): string {
  return cellName({ bay: stack.bay + BAY_OFFSET[span], row: stack.row, tier: stack.cells[height]?.tier ?? 0 });
}

const known = new WeakMap<Stack[], Map<string, Place>>();

/** Every cell of the vessel, by name. */
export function placesOf({ stacks }: Vessel): ReadonlyMap<string, Place> {
  const places = known.get(stacks) ?? new Map<string, Place>();
  if (known.has(stacks)) return places;
  stacks.forEach((stack, stackIndex) => {
    stack.cells.forEach(({ takes, estimated = [] }, height) => {
      const spans = takes.map((what): Span => (what === "fore" || what === "aft" ? what : "both"));
      for (const span of new Set([...spans, ...estimated])) {
        const name = placeName(stack, height, span);
        places.set(name, { name, stack, stackIndex, height, span });
      }
    });
  });
  known.set(stacks, places);
  return places;
}

/** Whether the profile lacks this cell, so that it is known only from the cargo in it. */
export function isEstimated({ stack, height, span }: Place): boolean {
  return stack.cells[height]?.estimated?.includes(span) ?? false;
}

/** A stack's centre in metres, estimated from its numbers where the profile gives none. */
export function positionOf(stack: Stack): { lcg: number; tcg: number } {
  return { lcg: stack.lcg ?? -stack.bay * BAY_NUMBER_M, tcg: stack.tcg ?? rowOffset(stack.row) * ROW_PITCH_M };
}
