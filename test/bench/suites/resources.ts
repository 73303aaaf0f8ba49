import { voyagesIn } from "../measure.ts";
import { measureCommand } from "../measure-command.ts";
import { atMost, figure, type Result, rounded, type Suite, type Summary, total } from "../suite.ts";
import { enlarged } from "../voyages/enlarge.ts";
import { eachAtMost, voyageColumns } from "./columns.ts";
import { LINER_FOLDER, readLiner } from "./liner.ts";

function resourceRow(result: Result): Summary["rows"][number] {
  return {
    ...voyageColumns(result),
    "search seconds": rounded(figure(result, "searchSeconds")),
    seconds: rounded(figure(result, "seconds")),
    "peak MB": Math.round(figure(result, "peakMb")),
  };
}

export const memory: Suite = {
  name: "memory",
  title: "Peak memory of `stowplan plan`, writing every output",
  timeLimit: 60,
  threads: 2,
  needs: LINER_FOLDER,
  instances: () => ["l-loop"],
  run: async (instance, context) =>
    measureCommand(await readLiner(context.folder, instance), context, ["--time-limit", String(context.timeLimit)]),
  summarise: (results) => ({
    rows: results.map(resourceRow),
    requirements: results.map((result) => atMost("peak MB", figure(result, "peakMb"), 500)),
  }),
};

export const quick: Suite = {
  name: "quick",
  title: "`stowplan plan` of each liner voyage with little time, writing every output",
  timeLimit: 5,
  threads: 2,
  needs: LINER_FOLDER,
  instances: (folder) => voyagesIn(folder, LINER_FOLDER),
  run: memory.run,
  summarise: (results) => ({
    rows: results.map((result) => ({ ...resourceRow(result), cost: rounded(figure(result, "cost"), 0) })),
    requirements: [
      atMost("left ashore", total(results, "leftAshore"), 0),
      ...eachAtMost(results, "peak MB", (result) => figure(result, "peakMb"), 400),
    ],
  }),
};

export const scaling: Suite = {
  name: "scaling",
  title: "A first legal plan (`--iterations 1`) of s-loop, and of a ship five times as long that sails it twice",
  timeLimit: 600,
  threads: 1,
  needs: LINER_FOLDER,
  instances: () => ["s-loop", "s-loop-tenfold"],
  async run(instance, context) {
    const { voyage } = await readLiner(context.folder, "s-loop");
    const flags = ["--iterations", "1", "--time-limit", String(context.timeLimit), "--only", "plan"];
    return measureCommand({ voyage: instance === "s-loop" ? voyage : enlarged(voyage, 5, 2) }, context, flags);
  },
  summarise(results) {
    const [small, large] = results;
    const growth = (name: string): number => figure(large, name) / figure(small, name);
    return {
      rows: results.map(resourceRow),
      requirements: [
        atMost("% left ashore", (100 * total(results, "leftAshore")) / total(results, "containers"), 5),
        atMost("growth of peak memory", growth("peakMb"), 10),
        atMost("growth of time", growth("seconds"), 12),
      ],
    };
  },
};
