import { join } from "node:path";
import type { Plan } from "../../../src/model/plan/plan.ts";
import { measure, readSubject, type Subject } from "../measure.ts";
import { atLeast, atMost, figure, rounded, type Suite, total } from "../suite.ts";
import { berthRatio, shapeColumns } from "./columns.ts";
import { LONG_BEACH, longBeachRequirements } from "./long-beach.ts";

const VOYAGES: Record<string, string> = { updated: "after-updates", unchanged: "as-json" };

const read = (folder: string, name?: string): Promise<Subject> =>
  readSubject(folder, LONG_BEACH, `${name}.voyage.json`);

/** Loads only: counting the cargo that stays aboard anyway would flatter the share kept. */
function loadingCells(plan: Plan): Map<string, string> {
  const loads = plan.calls.flatMap(({ moves }) => moves.filter(({ kind }) => kind === "load"));
  return new Map(loads.map(({ container, cell }) => [container, cell]));
}

export const replan: Suite = {
  name: "replan",
  title: "Replanning Long Beach from a plan that had twice the time",
  timeLimit: 5,
  threads: 2,
  needs: LONG_BEACH,
  instances: () => Object.keys(VOYAGES),
  async run(instance, context) {
    const earlier = {
      ...context,
      timeLimit: 2 * context.timeLimit,
      keep: context.keep && join(context.keep, "previous"),
    };
    const { plan: previous } = await measure(await read(context.folder, VOYAGES.unchanged), earlier);
    const { plan, figures } = await measure(await read(context.folder, VOYAGES[instance]), context, { previous });
    const before = loadingCells(previous);
    const inBoth = [...loadingCells(plan)].filter(([container]) => before.has(container));
    const moved = inBoth.filter(([container, cell]) => before.get(container) !== cell);
    const listed = new Set(plan.changes?.map(({ container }) => container));
    return {
      ...figures,
      moved: moved.length,
      keptPercent: 100 * (1 - moved.length / inBoth.length),
      unlisted: moved.filter(([container]) => !listed.has(container)).length,
    };
  },
  summarise: (results) => ({
    rows: results.map((result) => ({
      input: result.instance,
      restows: figure(result, "restows"),
      ashore: figure(result, "leftAshore"),
      "cells changed": figure(result, "moved"),
      "kept %": rounded(figure(result, "keptPercent")),
      "berth / ideal": rounded(berthRatio(result), 3),
      ...shapeColumns(result),
      seconds: rounded(figure(result, "seconds"), 1),
    })),
    requirements: [
      ...longBeachRequirements(results, { parcelSize: 18, strays: 4 }),
      atMost("seconds for each replan", Math.max(...results.map((result) => figure(result, "seconds"))), 5 * 1.05),
      atMost("changed cells that the plan does not list", total(results, "unlisted"), 0),
      ...results.map((result) =>
        result.instance === "updated"
          ? atLeast("% of the loads in both plans that keep their cell", figure(result, "keptPercent"), 97)
          : atMost("cells changed with no change of input", figure(result, "moved"), 0),
      ),
    ],
  }),
};
