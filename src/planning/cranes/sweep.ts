/**
 * One pass of all cranes in one direction. The bays' work is laid end to end and cut into a length for each crane.
 * A bay on a cut is shared: the crane ahead starts in it, and the crane behind finishes in it. When no length is
 * shorter than the busiest neighbouring bays, no crane ever waits (McNaughton's wrap-around rule).
 */
import { CRANE_SPACING, type Crane, type Deployment, hoistSeconds, travelSeconds } from "./deployment.ts";
import type { Hoist } from "./hoists.ts";
import type { Pass } from "./passes.ts";
import { leastSeconds } from "./workload.ts";

/** 1 towards the stern, -1 towards the bow. */
export type Direction = 1 | -1;

export interface Sweep {
  direction: Direction;
  /** The hindmost crane first. */
  cranes: Crane[];
  /** Bay after bay, each backwards, so that the crane ahead of a cut gets the work that comes first. */
  line: Hoist[];
  /** Where each crane's length of the line ends. */
  cuts: number[];
}

/** A crane's unbroken stay in a bay. */
export interface Stint {
  crane: Crane;
  bay: number;
  hoists: Hoist[];
}

/** Gives each crane in turn as much of the line as it can do in the time. */
function cutLine(deployment: Deployment, cranes: Crane[], line: Hoist[], seconds: number): number[] {
  let at = 0;
  return cranes.map((crane) => {
    let spent = 0;
    let bay = line[at]?.bay ?? 0;
    for (let hoist = line[at]; hoist; hoist = line[++at]) {
      spent +=
        hoistSeconds(deployment, crane, hoist) + (hoist.bay === bay ? 0 : travelSeconds(deployment, hoist.bay - bay));
      bay = hoist.bay;
      if (spent > seconds) break;
    }
    return at;
  });
}

/** Cuts the pass into the shortest lengths that cover it, of at least `stretch` times its bound. */
export function sweepOf(deployment: Deployment, pass: Pass, direction: Direction, stretch: number): Sweep {
  const cranes = direction > 0 ? deployment.cranes : deployment.cranes.toReversed();
  const line = (direction > 0 ? pass : pass.toReversed()).flatMap((queue) => queue.toReversed());
  const covers = (seconds: number): boolean => cutLine(deployment, cranes, line, seconds).at(-1) === line.length;
  let tooShort = Math.ceil(leastSeconds(deployment, pass) * stretch) - 1;
  let step = 1;
  for (; !covers(tooShort + step); step *= 2) tooShort += step;
  for (step /= 2; step >= 1; step /= 2) if (!covers(tooShort + step)) tooShort += step;
  return { direction, cranes, line, cuts: cutLine(deployment, cranes, line, tooShort + 1) };
}

/** Where the foremost crane would stand if all closed up on this one. Cranes are clear when these rise with their numbers. */
export function closedUpBay({ crane, bay }: Stint): number {
  return bay - CRANE_SPACING * crane.number;
}

/** The sweep's stints, ordered so that of two in each other's way the crane ahead goes first. */
export function stintsOf({ direction, cranes, line, cuts }: Sweep): Stint[] {
  const stints: Stint[] = [];
  cranes.forEach((crane, index) => {
    let stint: Stint | undefined;
    for (const hoist of line.slice(cuts[index - 1] ?? 0, cuts[index]).reverse()) {
      if (stint?.bay !== hoist.bay) {
        stint = { crane, bay: hoist.bay, hoists: [] };
        stints.push(stint);
      }
      stint.hoists.push(hoist);
    }
  });
  return stints.sort((a, b) => (closedUpBay(a) - closedUpBay(b)) * direction);
}
