import { inScratchFolder, measure, readSubject, voyagesIn, writeJson } from "../measure.ts";
import { atMost, figure, type Result, rounded, type Suite, total } from "../suite.ts";
import { toolIn } from "../tools.ts";

const DATA = "voyages/larsen-pacino";
/** The terms of their objective, under their names. */
const TERMS = ["UL", "OV", "HO", "ES", "MK", "BP", "NR", "FB", "VM"];

const ratio = (result: Result): number => figure(result, "objective") / figure(result, "theirBest");

export const larsenPacino: Suite = {
  name: "larsen-pacino",
  title: "Load lists of Larsen and Pacino (2021), on their whole objective. Theirs: the best of 60, 300 and 600 s",
  timeLimit: 60,
  threads: 2,
  needs: DATA,
  instances: (folder) => voyagesIn(folder, DATA),
  async run(instance, context) {
    const { folder } = context;
    const given = (await readSubject(folder, DATA, `${instance}.voyage.json`)).voyage;
    // Their model never gives an arrival container another cell.
    const voyage = {
      ...given,
      calls: given.calls.map((call, at) => (at > 0 ? call : { ...call, restowInPlace: true })),
    };
    const { plan, figures } = await measure({ voyage }, context);
    const [{ score, published }, referee] = await Promise.all([
      toolIn(folder, "larsen-pacino"),
      toolIn(folder, "referee"),
    ]);
    const theirView = await inScratchFolder((scratch) => referee.loadVoyage(writeJson(scratch, "voyage.json", voyage)));
    const { terms, objective, displaced } = score(theirView, plan);
    return { ...figures, ...terms, objective, displaced, theirBest: published(instance).best };
  },
  summarise: (results) => ({
    rows: results.map((result) => ({
      "load list": result.instance,
      faults: figure(result, "faults"),
      ...Object.fromEntries([...TERMS, "objective"].map((name) => [name, rounded(figure(result, name), 0)])),
      "their best": rounded(figure(result, "theirBest"), 0),
      ratio: rounded(ratio(result)),
    })),
    requirements: [
      atMost("arrival containers in another cell", total(results, "displaced"), 0),
      atMost("load lists not below their best", results.filter((result) => !(ratio(result) < 1)).length, 0),
      atMost("our total over theirs", total(results, "objective") / total(results, "theirBest"), 0.85),
    ],
  }),
};
