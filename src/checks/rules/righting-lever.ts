import type { Rule } from "../rule.ts";
import { LEAST_RANGE_DEGREES } from "../stability/righting.ts";
import { LAST_GUST_DEGREES } from "../stability/weather.ts";
import { rounded } from "../wording.ts";
import { atSea } from "./stability.ts";

/** The general and weather criteria of the IS Code. */
export const rightingLever: Rule = {
  name: "righting-lever",
  departure(departure, given) {
    const report = atSea(departure, given);
    for (const { name, value, min, max, unit, met } of departure.figures.stability?.criteria ?? []) {
      if (met) continue;
      const amount = (of = 0): string => `${rounded(of, unit === "degrees" ? 1 : 4)} ${unit}`;
      const limit = min === undefined ? `at most ${amount(max)}` : `at least ${amount(min)}`;
      report?.fault(`the ${name} is ${amount(value)}, where the IS Code asks for ${limit}`);
    }
  },
  notChecked({ vessel: { hydrostatics } }) {
    if (!hydrostatics) return [];
    const { angles, hull, perpendiculars, table } = hydrostatics;
    const range = angles?.at(-1) ?? 0;
    if (range < LEAST_RANGE_DEGREES) {
      const why = angles ? `the cross curves end at ${range}°` : "the profile has no cross curves";
      return [`GZ and the IS Code's general and weather criteria: ${why}.`];
    }
    const needs = { windage: table[0]?.windArea, hull, perpendiculars };
    const absent = Object.entries(needs).flatMap(([name, given]) => (given ? [] : name));
    const floodsLater = (angle: number): boolean => table.some(({ floodingAngle = Infinity }) => floodingAngle > angle);
    return [
      range < 40 && floodsLater(range) && `The areas under GZ to 40°: the cross curves end at ${range}°.`,
      absent.length > 0 && `The weather criterion: the profile has no ${absent.join(" or ")}.`,
      absent.length === 0 &&
        range < LAST_GUST_DEGREES &&
        floodsLater(range) &&
        `GZ beyond ${range}°, where the cross curves end: the weather criterion is judged without it.`,
      !table[0]?.floodingAngle && "Flooding: the profile gives no angle, so GZ is judged as if she stayed tight.",
    ].filter((line): line is string => Boolean(line));
  },
};
