import { join } from "node:path";
import { loadVoyage } from "../../../src/formats/voyage-file.ts";
import type { Shape } from "../../../src/model/plan/shape.ts";
import { measure } from "../measure.ts";
import { atMost, type Requirement, type Result, type Suite, total } from "../suite.ts";
import { berthRatio, eachAtMost, shapeRequirements, stowRow } from "./columns.ts";

export const LONG_BEACH = "voyages/long-beach";

/** About what the same containers had in the real stow. */
const SHAPE: Shape = { parcelSize: 20, strays: 3, heavyOnLight: 1.5, towers: 0.5, sealed: 2, torsion: 3000 };

export function longBeachRequirements(results: Result[], eased: Partial<Shape> = {}): Requirement[] {
  return [
    atMost("restows", total(results, "restows"), 0),
    atMost("left ashore", total(results, "leftAshore"), 0),
    ...eachAtMost(results, "berth time over the ideal", berthRatio, 1.1),
    ...shapeRequirements(results, { ...SHAPE, ...eased }),
  ];
}

export const longBeach: Suite = {
  name: "long-beach",
  title: "A real call at Long Beach, from its EDI files",
  timeLimit: 10,
  threads: 2,
  needs: LONG_BEACH,
  instances: () => ["long-beach"],
  async run(_, context) {
    const { voyage } = await loadVoyage(join(context.folder, LONG_BEACH, "voyage.json"));
    // The referee reads only JSON.
    const file = join(context.folder, LONG_BEACH, "as-json.voyage.json");
    return (await measure({ voyage, file }, context)).figures;
  },
  summarise: (results) => ({ rows: results.map(stowRow), requirements: longBeachRequirements(results) }),
};
