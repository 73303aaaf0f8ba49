import { measure } from "../measure.ts";
import { atMost, faultless, figure, type Result, rounded, type Suite } from "../suite.ts";
import { voyageColumns } from "./columns.ts";
import { LINER_FOLDER, readLiner } from "./liner.ts";

/** Shares of the suite's limit. The search cannot meet its bounds in these, so it is the clock that ends it. */
const RUNS: Record<string, { voyage: string; share: number }> = {
  "beijing-loop": { voyage: "beijing-loop", share: 0.15 },
  "l-loop": { voyage: "l-loop", share: 0.2 },
  // Too short for the search to get going. It only has to give a checked plan.
  "l-loop-short": { voyage: "l-loop", share: 0.005 },
};

const overrun = (result: Result): number => figure(result, "seconds") / figure(result, "limit");

export const timeLimit: Suite = {
  name: "time-limit",
  title: "Time from the voyage read to the checked plan, against the time limit",
  timeLimit: 20,
  threads: 2,
  needs: LINER_FOLDER,
  unsearched: true,
  instances: () => Object.keys(RUNS),
  async run(instance, context) {
    const { voyage = instance, share = 1 } = RUNS[instance] ?? {};
    const limit = context.timeLimit * share;
    const subject = await readLiner(context.folder, voyage);
    return { ...(await measure(subject, context, { timeLimit: limit })).figures, limit };
  },
  summarise(results) {
    const searched = results.filter(({ instance }) => !instance.endsWith("-short"));
    return {
      rows: results.map((result) => ({
        ...voyageColumns(result),
        limit: rounded(figure(result, "limit"), 3),
        "search seconds": rounded(figure(result, "searchSeconds")),
        seconds: rounded(figure(result, "seconds")),
      })),
      requirements: [
        ...(searched.length > 0 ? faultless(searched) : []),
        ...searched.map((result) => atMost(`time over the limit on ${result.instance}`, overrun(result), 1.05)),
      ],
    };
  },
};
