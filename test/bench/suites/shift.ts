import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";
import { measure } from "../measure.ts";
import { readPublished } from "../sets/published.ts";
import { parseShiftInstance } from "../sets/shift.ts";
import { atLeast, atMost, figure, type Requirement, type Result, rounded, type Suite, total } from "../suite.ts";

const DATA = "data/shift";

const mean = (results: Result[], name: string): number => total(results, name) / results.length;

/** Our means beside the published ones, which cover the whole set, for each number of ports. */
function byPorts(results: Result[], folder: string, set: number): Record<string, string | number>[] {
  return readPublished(join(folder, DATA, "published_by_ports.csv")).flatMap((published) => {
    const ours = results.filter(({ instance }) => published.N === "all" || instance.startsWith(`N${published.N}_`));
    if (Number(published.set) !== set || ours.length === 0) return [];
    return {
      ports: published.N ?? "",
      instances: `${ours.length} of ${published.instances}`,
      restows: rounded(mean(ours, "restows")),
      seconds: rounded(mean(ours, "seconds")),
      GRASP: Number(published.grasp_mean),
      "GRASP seconds": Number(published.grasp_cpu_s),
      "Ding and Chou": Number(published.ding_chou_mean),
      Avriel: Number(published.avriel_SH_mean),
    };
  });
}

function provenOptima(results: Result[], folder: string): Requirement[] {
  const proven = readPublished(join(folder, DATA, "set_2_paper_results.csv")).filter(({ type }) => type === "0");
  const optima = new Map(proven.map(({ N, R, C, seed, shifts }) => [`N${N}_R${R}_C${C}_Seed${seed}`, Number(shifts)]));
  const gaps = results.flatMap((result) => {
    const optimum = optima.get(result.instance);
    return optimum === undefined ? [] : [figure(result, "restows") - optimum];
  });
  if (gaps.length === 0) return [];
  const reached = gaps.filter((gap) => gap === 0).length;
  const share = atLeast("% of the proven optima reached", (100 * reached) / gaps.length, 95);
  return [
    { ...share, measured: `${share.measured} (${reached} of ${gaps.length})` },
    atMost("results below a proven optimum", gaps.filter((gap) => gap < 0).length, 0),
  ];
}

function readInstance(folder: string, set: string, instance: string): Voyage {
  const file = join(folder, set, `${instance}.txt`);
  return parseShiftInstance(readFileSync(file, "utf8"), file);
}

function shiftSuite(set: 1 | 2, timeLimit: number, meanRestows: number): Suite {
  const needs = `${DATA}/set_${set}`;
  return {
    name: `shift-${set}`,
    title: `Shift Set ${"I".repeat(set)} of Parreño-Torres, Alvarez-Valdes and Parreño (2019)`,
    timeLimit,
    threads: 1,
    needs,
    instances: (folder) =>
      readdirSync(join(folder, needs))
        .filter((name) => name.endsWith(".txt"))
        .map((name) => name.slice(0, -".txt".length))
        .sort(new Intl.Collator("en", { numeric: true }).compare),
    async run(instance, context) {
      return (await measure({ voyage: readInstance(context.folder, needs, instance) }, context)).figures;
    },
    summarise: (results, folder) => ({
      rows: byPorts(results, folder, set),
      requirements: [
        atMost("left ashore", total(results, "leftAshore"), 0),
        atMost("mean restows", mean(results, "restows"), meanRestows),
        ...(set === 2 ? provenOptima(results, folder) : []),
      ],
    }),
  };
}

export const shiftSetI = shiftSuite(1, 10, 1);
export const shiftSetII = shiftSuite(2, 2, 3);

/** No pile of the set's 10 t containers comes near these. */
const IDLE_LIMITS = { maxTonnes20: 999, maxHeight: 99 };

export const idleLimit: Suite = {
  name: "idle-limit",
  title: "Every fifth instance of Shift Set II with 14 or 16 ports, without and with stack limits that cannot bind",
  timeLimit: 2,
  threads: 1,
  needs: shiftSetII.needs,
  instances: (folder) =>
    shiftSetII
      .instances(folder)
      .filter((name) => /^N1[46]_/.test(name))
      .filter((_, at) => at % 5 === 0),
  async run(instance, context) {
    const voyage = readInstance(context.folder, `${DATA}/set_2`, instance);
    const plain = await measure({ voyage }, { ...context, keep: context.keep && join(context.keep, "plain") });
    const vessel = { stacks: voyage.vessel.stacks.map((stack) => ({ ...stack, ...IDLE_LIMITS })) };
    const { figures } = await measure({ voyage: { ...voyage, vessel } }, context);
    return { ...figures, plainRestows: plain.plan.totals.restows };
  },
  summarise: (results) => ({
    rows: [
      { "mean restows": rounded(mean(results, "plainRestows")), "with idle limits": rounded(mean(results, "restows")) },
    ],
    requirements: [
      atMost("left ashore", total(results, "leftAshore"), 0),
      atMost("restows with idle limits", total(results, "restows"), 1.25 * total(results, "plainRestows")),
    ],
  }),
};
