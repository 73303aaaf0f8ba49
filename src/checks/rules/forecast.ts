import { isForecast } from "../../model/plan/forecast.ts";
import type { Rule } from "../rule.ts";

/** A forecast is judged like any cargo, but a pass must not be read as one for the cargo that will really come. */
export const forecast: Rule = {
  name: "forecast",
  notChecked(_voyage, containers) {
    const count = containers.filter(isForecast).length;
    const some = count === 1 ? "1 container is" : `${count.toLocaleString("en")} containers are`;
    return count === 0 ? [] : [`The cargo that will really come: ${some} only forecast.`];
  },
};
