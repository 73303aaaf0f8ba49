import type { MoveKind } from "../model/plan/plan.ts";
import { type Place, placeName } from "../model/ship/places.ts";
import type { Stack } from "../model/ship/vessel.ts";
import type { Stowed } from "./pile.ts";
import type { Step, Subject } from "./rule.ts";

const DOING: Record<MoveKind, string> = {
  discharge: "discharged from",
  load: "loaded in",
  "restow-off": "lifted from",
  "restow-on": "put back in",
};

const twoDigits = (value: number): string => String(value).padStart(2, "0");

export function named({ container, place }: Stowed): string {
  return `${container.id} in ${place.name}`;
}

export function namedHazard(unit: Stowed): string {
  const classes = unit.container.dangerous?.flatMap((hazard) => [hazard.class, ...(hazard.subsidiary ?? [])]);
  return `${named(unit)} (class ${[...new Set(classes)].join(", ")})`;
}

export function subjectOf({ container, place }: Stowed): Subject {
  return { container: container.id, cell: place.name };
}

export function cannotBe({ container, kind, cell }: Step["move"], why: string): string {
  return `${container} cannot be ${DOING[kind] ?? "moved to"} ${cell}: ${why}`;
}

export function stackName({ bay, row, level }: Stack): string {
  return `bay ${twoDigits(bay)} row ${twoDigits(row)} ${level}`;
}

/** A finding about a whole stack points at its lowest cell. */
export function stackSubject(stack: Stack, span: Place["span"] = "both"): Subject {
  return { cell: placeName(stack, 0, span) };
}

/** Enough decimals to show a miss, and no trailing zeros. */
export function rounded(value: number, decimals = 3): string {
  return String(Number(value.toFixed(decimals)));
}

/** "", when all have it; otherwise how many lack it. */
export function lacking(stacks: Stack[], has: (stack: Stack) => boolean): string {
  const count = stacks.filter((stack) => !has(stack)).length;
  if (count === 0) return "";
  return count === stacks.length ? "any stack" : `${count} of ${stacks.length} stacks`;
}

const NAMED_IN_A_LINE = 5;

/** Such as "A, B, C, D, E and 7 more". */
export function firstFew(named: { id: string }[]): string {
  const ids = named.slice(0, NAMED_IN_A_LINE).map(({ id }) => id);
  return ids.join(", ") + (named.length > ids.length ? ` and ${named.length - ids.length} more` : "");
}
