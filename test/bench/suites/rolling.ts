import { fileURLToPath } from "node:url";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { parsePlan } from "../../../src/formats/json/plan.ts";
import { judge } from "../measure.ts";
import { atMost, type Suite, total } from "../suite.ts";
import { toolIn } from "../tools.ts";
import { berthRatio, eachAtMost, restowShare, stowRow } from "./columns.ts";
import { readLiner } from "./liner.ts";

const PROGRAM = fileURLToPath(new URL("../with-flags.mjs", import.meta.url));
const VOYAGES = ["beijing-loop", "s-loop", "m-deepsea"];
/** By what is known of later calls. */
const LIMITS = { forecast: { restows: 0.3, berth: 1.05 }, nothing: { restows: 2, berth: 1.1 } };

export const rolling: Suite = {
  name: "rolling",
  title: "Liner voyages planned call by call, with a noisy forecast of later cargo or none. The limit is for each call",
  timeLimit: 10,
  threads: 2,
  needs: "tools/rolling.mjs",
  instances: () => Object.keys(LIMITS).flatMap((know) => VOYAGES.map((voyage) => `${voyage}.${know}`)),
  async run(instance, context) {
    const { folder, timeLimit, threads, seed } = context;
    const [name = "", know] = instance.split(".");
    const subject = await readLiner(folder, name);
    const { sail } = await toolIn(folder, "rolling");
    process.env.BENCH_FLAGS = JSON.stringify(["--threads", String(threads), "--seed", String(seed)]);
    const started = performance.now();
    const sailed = parsePlan(sail(subject.file, { know, seconds: timeLimit, seed, program: PROGRAM }), instance);
    const seconds = (performance.now() - started) / 1000;
    return { ...(await judge(subject, checkPlan(subject.voyage, sailed), context)), seconds };
  },
  summarise: (results) => ({
    rows: results.map(stowRow),
    requirements: [
      atMost("left ashore", total(results, "leftAshore"), 0),
      ...Object.entries(LIMITS).flatMap(([know, { restows, berth }]) => {
        const own = results.filter(({ instance }) => instance.endsWith(`.${know}`));
        return [
          ...eachAtMost(own, `restows, % of containers, knowing ${know}`, restowShare, restows),
          ...eachAtMost(own, `berth time over the ideal, knowing ${know}`, berthRatio, berth),
        ];
      }),
    ],
  }),
};
