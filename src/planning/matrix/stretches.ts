import type { Stretch } from "../../model/plan/matrix.ts";
import { type Load, totalOf } from "./load.ts";

/** Judges one loading against the cargo that stays aboard. Both are indexed by call of discharge. */
export function stretchOf(call: number, ports: string[], loading: Load[], staying: Load[]): Stretch | undefined {
  const furthest = loading.findLastIndex(({ containers }) => containers > 0);
  if (furthest < 0) return undefined;
  const nearest = staying.findIndex(({ containers }) => containers > 0);
  const port = ports[call] ?? "";
  if (nearest < 0 || furthest <= nearest) {
    const why = nearest < 0 ? "it goes into an empty ship" : "none of it goes further than the cargo aboard";
    return { call, port, kind: "good", message: `The loading at ${port} is good: ${why}.` };
  }
  const further = totalOf(loading.slice(nearest + 1)).containers.toLocaleString("en");
  const beneath = totalOf(staying.slice(0, furthest)).containers.toLocaleString("en");
  const risk = `${further} of its containers go beyond ${ports[nearest]}, and could bury ${beneath} that leave sooner`;
  return { call, port, kind: "risky", message: `The loading at ${port} is risky: ${risk}.` };
}
