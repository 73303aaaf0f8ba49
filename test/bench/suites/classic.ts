import { STRATEGIES } from "../../../src/model/plan/plan.ts";
import { measureCommand } from "../measure-command.ts";
import { atMost, figure, type Result, rounded, type Suite } from "../suite.ts";
import { voyageColumns } from "./columns.ts";
import { LINER_FOLDER, liner, readLiner } from "./liner.ts";

const ashoreShare = (result: Result): number => (100 * figure(result, "leftAshore")) / figure(result, "containers");

export const classic: Suite = {
  name: "classic",
  title: "`stowplan plan` by each classic strategy, writing every output",
  // The strategies need no clock.
  timeLimit: 5,
  threads: 1,
  needs: LINER_FOLDER,
  unsearched: true,
  instances: (folder) =>
    liner.instances(folder).flatMap((voyage) => STRATEGIES.slice(1).map((strategy) => `${voyage}.${strategy}`)),
  async run(instance, context) {
    const [voyage = "", strategy = ""] = instance.split(".");
    return measureCommand(await readLiner(context.folder, voyage), context, ["--strategy", strategy]);
  },
  summarise: (results) => ({
    rows: results.map((result) => ({ ...voyageColumns(result), seconds: rounded(figure(result, "seconds")) })),
    requirements: [
      atMost("% left ashore, on each", Math.max(...results.map(ashoreShare)), 5),
      atMost("seconds, on each", Math.max(...results.map((result) => figure(result, "seconds"))), 5),
    ],
  }),
};
