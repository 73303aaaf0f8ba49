import type { Shape } from "../../../src/model/plan/shape.ts";
import { measure, readSubject, type Subject, voyagesIn } from "../measure.ts";
import { atMost, type Result, type Suite, type Summary, total } from "../suite.ts";
import { generateLiner, LINER_SERVICES } from "../voyages/generate-liner.ts";
import { berthRatio, eachAtMost, restowShare, shapeRequirements, stowRow } from "./columns.ts";

export const LINER_FOLDER = "voyages/liner";

export function readLiner(folder: string, name: string): Promise<Subject> {
  return readSubject(folder, LINER_FOLDER, `${name}.voyage.json`);
}

function summary(results: Result[], restows: number, berth: number, shape: Partial<Shape> = {}): Summary {
  return {
    rows: results.map(stowRow),
    requirements: [
      atMost("left ashore", total(results, "leftAshore"), 0),
      ...eachAtMost(results, "restows, % of containers, on each voyage", restowShare, restows),
      ...eachAtMost(results, "berth time over the ideal, on each voyage", berthRatio, berth),
      ...shapeRequirements(results, shape),
    ],
  };
}

export const liner: Suite = {
  name: "liner",
  title: "Liner voyages on real ship profiles",
  timeLimit: 60,
  threads: 2,
  needs: LINER_FOLDER,
  instances: (folder) => voyagesIn(folder, LINER_FOLDER),
  run: async (instance, context) => (await measure(await readLiner(context.folder, instance), context)).figures,
  summarise: (results) =>
    summary(results, 0.2, 1.05, { strays: 7, heavyOnLight: 3, towers: 1, sealed: 6, torsion: 6000 }),
};

export const generated: Suite = {
  name: "generated",
  title: "Liner voyages generated from the seed",
  timeLimit: 60,
  threads: 2,
  instances: () => LINER_SERVICES.map(({ name }) => name),
  async run(instance, context) {
    const service = LINER_SERVICES.find(({ name }) => name === instance);
    if (!service) throw new Error(`no generated service is called ${instance}`);
    return (await measure({ voyage: generateLiner(service, context.seed) }, context)).figures;
  },
  summarise: (results) => summary(results, 0.5, 1.15),
};
