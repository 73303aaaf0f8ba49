import type { Voyage } from "../../../src/model/voyage/voyage.ts";
import { measure } from "../measure.ts";
import { atLeast, atMost, figure, type Suite, total } from "../suite.ts";
import { withSpecialCargo } from "../voyages/special-cargo.ts";
import { linerRow } from "./columns.ts";
import { LINER_FOLDER, readLiner } from "./liner.ts";

const BASE = "beijing-deepsea";

const withTwinLift = (voyage: Voyage): Voyage => ({
  ...voyage,
  calls: voyage.calls.map((call) => ({ ...call, twinLift: true })),
});

export const twinLift: Suite = {
  name: "twin-lift",
  title: `${BASE} without and with twin lifts at every call`,
  timeLimit: 60,
  threads: 2,
  needs: LINER_FOLDER,
  instances: () => ["single", "twin"],
  async run(instance, context) {
    const base = await readLiner(context.folder, BASE);
    return (await measure(instance === "twin" ? { voyage: withTwinLift(base.voyage) } : base, context)).figures;
  },
  summarise(results) {
    const hours = (name: string): number =>
      figure(
        results.find(({ instance }) => instance === name),
        "berthHours",
      );
    return {
      rows: results.map(linerRow),
      requirements: [
        atMost("left ashore", total(results, "leftAshore"), 0),
        atLeast("% of berth time saved", 100 * (1 - hours("twin") / hours("single")), 10),
      ],
    };
  },
};

export const specialCargo: Suite = {
  name: "special-cargo",
  title: `${BASE} with 3% of its bookings dangerous and 20 containers out of gauge`,
  timeLimit: 60,
  threads: 2,
  needs: LINER_FOLDER,
  instances: () => [BASE],
  async run(instance, context) {
    const { voyage } = await readLiner(context.folder, instance);
    return (await measure({ voyage: withSpecialCargo(voyage, 0.03, 20, context.seed) }, context)).figures;
  },
  summarise: (results) => ({
    rows: results.map(linerRow),
    requirements: [atMost("left ashore", total(results, "leftAshore"), 0)],
  }),
};
