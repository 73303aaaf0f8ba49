import type { Rule } from "../rule.ts";
import { rounded } from "../wording.ts";
import { binds } from "./stability.ts";

const TONNES_SLACK = 1e-6;

/** The water that she sails with is in tanks that she has, and fits them. */
export const ballast: Rule = {
  name: "ballast",
  departure(departure, report) {
    const { ship } = departure;
    const tanks = ship.vessel.hydrostatics?.tanks ?? [];
    const say = binds(departure) ? report.fault : report.warn;
    for (const [name, tonnes] of Object.entries(ship.ballast)) {
      const tank = tanks.find((one) => one.name === name);
      if (!tank) say(`the vessel has no tank ${name}`);
      else if (!(tonnes >= 0 && tonnes <= tank.maxTonnes + TONNES_SLACK)) {
        say(`tank ${name} cannot hold ${rounded(tonnes)} t: it takes up to ${tank.maxTonnes} t`);
      }
    }
  },
  notChecked({ vessel: { hydrostatics } }) {
    if (!hydrostatics) return [];
    const { tanks = [] } = hydrostatics;
    if (tanks.length === 0) return ["Ballast: the profile has no tanks."];
    const unknown = tanks.filter(({ freeSurface }) => freeSurface === undefined).length;
    return [
      "The time that pumping takes, and the ship's condition meanwhile.",
      ...(unknown > 0 ? [`Free surfaces: the profile gives none for ${unknown} of ${tanks.length} tanks.`] : []),
    ];
  },
};
