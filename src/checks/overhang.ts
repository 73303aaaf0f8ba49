import type { CargoEntry } from "../model/cargo/cargo.ts";
import { rowOffset } from "../model/ship/cell.ts";
import { type Place, positionOf } from "../model/ship/places.ts";
import type { Level, Stack, Vessel } from "../model/ship/vessel.ts";
import type { Side } from "./pile.ts";

/** A half of a stack that loses its cells from the out-of-gauge container's tier upwards. */
export interface Reach {
  stack: Stack;
  side: Side;
  by: "width" | "length";
}

/** Any over-width takes the next row, unless that is further off than this, with a gangway or a crane post between. */
const NEXT_ROW_M = 3.5;
export const NEXT_BAY = 4;
export const WIDTH_M = 2.44;
/** Half of a 40 ft cell. */
export const HALF_M = 6.1;

const sections = new WeakMap<Stack[], Map<string, Stack[]>>();

/** The stacks of one bay and level, from port to starboard. */
function section({ stacks }: Vessel, bay: number, level: Level): Stack[] {
  let known = sections.get(stacks);
  if (!known) {
    known = new Map();
    for (const stack of stacks.toSorted((a, b) => rowOffset(a.row) - rowOffset(b.row))) {
      const rows = known.get(`${stack.bay} ${stack.level}`) ?? [];
      known.set(`${stack.bay} ${stack.level}`, rows);
      rows.push(stack);
    }
    sections.set(stacks, known);
  }
  return known.get(`${bay} ${level}`) ?? [];
}

function across({ stack, span }: Place, towards: -1 | 1, metres: number, vessel: Vessel): Reach[] {
  const rows = section(vessel, stack.bay, stack.level);
  const own = rows.indexOf(stack);
  const beyond = towards > 0 ? rows.slice(own + 1) : rows.slice(0, own).reverse();
  const reached = beyond.filter((other, index) => {
    const apart = Math.abs(positionOf(other).tcg - positionOf(stack).tcg);
    return apart - WIDTH_M < metres || (index === 0 && apart <= NEXT_ROW_M);
  });
  const sides: Side[] = span === "both" ? ["fore", "aft"] : [span];
  return reached.flatMap((other) => sides.map((side): Reach => ({ stack: other, side, by: "width" })));
}

/** The next 20 ft of its row always, and each further one that starts within its reach. */
function along({ stack, span }: Place, towards: Side, metres: number, vessel: Vessel): Reach[] {
  const [away, step]: [Side, number] = towards === "fore" ? ["aft", -NEXT_BAY] : ["fore", NEXT_BAY];
  const reached: Reach[] = span === away ? [{ stack, side: towards, by: "length" }] : [];
  const end = span === away ? 0 : HALF_M;
  for (let bay = stack.bay + step; ; bay += step) {
    const next = section(vessel, bay, stack.level).find(({ row }) => row === stack.row);
    if (!next) return reached;
    const toCentre = Math.abs(positionOf(next).lcg - positionOf(stack).lcg) - end;
    if (reached.length > 0 && toCentre - HALF_M >= metres) return reached;
    reached.push({ stack: next, side: away, by: "length" });
    if (toCentre >= metres) return reached;
    reached.push({ stack: next, side: towards, by: "length" });
  }
}

export function reachOf({ overCm }: Pick<CargoEntry, "overCm">, place: Place, vessel: Vessel): Reach[] {
  if (!overCm) return [];
  return [
    ...(overCm.left ? across(place, -1, overCm.left / 100, vessel) : []),
    ...(overCm.right ? across(place, 1, overCm.right / 100, vessel) : []),
    ...(overCm.front ? along(place, "fore", overCm.front / 100, vessel) : []),
    ...(overCm.back ? along(place, "aft", overCm.back / 100, vessel) : []),
  ];
}

export function tierOf({ stack, height }: Place): number {
  return stack.cells[height]?.tier ?? 0;
}
