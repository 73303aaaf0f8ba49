import { existsSync } from "node:fs";
import { join } from "node:path";
import { measure } from "../measure.ts";
import { readLarsenPacino } from "../sets/larsen-pacino.ts";
import { readPublished } from "../sets/published.ts";
import { atMost, figure, rounded, type Suite } from "../suite.ts";

const DATA = "data/larsen-pacino";

const published = (folder: string): Record<string, string>[] =>
  readPublished(join(folder, DATA, "published_results.csv"));
const cost = (ashore: number, restows: number): number => 1000 * ashore + 100 * restows;

export const loadLists: Suite = {
  name: "load-lists",
  title: "Load lists of Larsen and Pacino (2021), as 1000 × left ashore + 100 × restows. Theirs: 60 s on four threads",
  timeLimit: 60,
  threads: 2,
  needs: DATA,
  instances: (folder) => published(folder).map(({ file = "" }) => file),
  async run(instance, context) {
    const voyage = readLarsenPacino(join(context.folder, DATA), instance);
    // Where the folder has its own conversion, the referee judges against that, and so checks our reader too.
    const converted = join(context.folder, "voyages/larsen-pacino", `${instance}.voyage.json`);
    return (await measure({ voyage, file: existsSync(converted) ? converted : undefined }, context)).figures;
  },
  summarise(results, folder) {
    const theirResults = published(folder);
    const rows = results.map((result) => {
      const { UL, OV, HO } = theirResults.find(({ file }) => file === result.instance) ?? {};
      const [ashore, restows] = [figure(result, "leftAshore"), figure(result, "restows")];
      const [ours, theirs] = [cost(ashore, restows), cost(Number(UL), Number(OV) + Number(HO))];
      return {
        "load list": result.instance,
        faults: figure(result, "faults"),
        ashore,
        restows,
        ours,
        "their ashore": Number(UL),
        "their overstows": Number(OV) + Number(HO),
        theirs,
        ratio: rounded(ours / theirs),
      };
    });
    const sum = (side: "ours" | "theirs"): number => rows.reduce((total, row) => total + row[side], 0);
    return {
      rows,
      requirements: [
        atMost("load lists not lower than theirs", rows.filter(({ ours, theirs }) => !(ours < theirs)).length, 0),
        atMost("our total over theirs", sum("ours") / sum("theirs"), 0.75),
      ],
    };
  },
};
