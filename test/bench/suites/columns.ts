/** The columns and requirements that the suites of whole voyages share. */
import { SHAPE_FIGURES, SHAPE_NAMES, type Shape } from "../../../src/model/plan/shape.ts";
import { atLeast, atMost, figure, type Requirement, type Result, rounded, type Summary } from "../suite.ts";

type Row = Summary["rows"][number];

export const restowShare = (result: Result): number => (100 * figure(result, "restows")) / figure(result, "containers");
export const berthRatio = (result: Result): number => figure(result, "berthHours") / figure(result, "idealHours");

export function voyageColumns(result: Result): Row {
  return {
    voyage: result.instance,
    containers: figure(result, "containers"),
    faults: figure(result, "faults"),
    ashore: figure(result, "leftAshore"),
    restows: figure(result, "restows"),
  };
}

export function shapeColumns(result: Result): Row {
  return Object.fromEntries(SHAPE_NAMES.map((name) => [name, figure(result, name)]));
}

export function linerRow(result: Result): Row {
  return {
    ...voyageColumns(result),
    "restows %": rounded(restowShare(result)),
    "berth hours": rounded(figure(result, "berthHours"), 1),
    "berth / ideal": rounded(berthRatio(result), 3),
    seconds: rounded(figure(result, "seconds"), 1),
  };
}

export const stowRow = (result: Result): Row => ({ ...linerRow(result), ...shapeColumns(result) });

/** A limit that each of the results must keep, so none at all where there are none. */
export function eachAtMost(
  results: Result[],
  what: string,
  of: (result: Result) => number,
  limit: number,
): Requirement[] {
  return results.length > 0 ? [atMost(what, Math.max(...results.map(of)), limit)] : [];
}

export function shapeRequirements(results: Result[], limits: Partial<Shape>): Requirement[] {
  return SHAPE_NAMES.flatMap((name) => {
    const [values, limit] = [results.map((result) => figure(result, name)), limits[name]];
    if (limit === undefined || values.length === 0) return [];
    const isHigherBetter = SHAPE_FIGURES[name].better === "higher";
    return isHigherBetter ? atLeast(name, Math.min(...values), limit) : atMost(name, Math.max(...values), limit);
  });
}
