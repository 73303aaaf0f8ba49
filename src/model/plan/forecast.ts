/** Cargo that is expected, not booked. It is planned like the rest, and never ordered from a terminal. */
import type { CargoEntry } from "../cargo/cargo.ts";
import { InputError } from "../errors.ts";
import { containersOf, type Manifest, routeOf } from "../voyage/container.ts";
import type { Voyage } from "../voyage/voyage.ts";
import { type CallWork, isLift, type Move, type Plan } from "./plan.ts";

/** How many of a call's containers are only forecast. */
export interface ForecastFigures {
  loaded: number;
  leftAshore: number;
  /** On departure. */
  aboard: number;
}

export const isForecast = ({ forecast }: Pick<CargoEntry, "forecast">): boolean => forecast === true;

/** One for each call of the plan, or none if the voyage has no forecast. */
export function forecastFigures(voyage: Voyage, calls: CallWork[]): ForecastFigures[] {
  const expected = containersOf({
    ...voyage,
    onboard: voyage.onboard.filter(isForecast),
    cargo: voyage.cargo.filter(isForecast),
  });
  if (expected.length === 0) return [];
  const ids = new Set(expected.map(({ id }) => id));
  const aboard = new Set(expected.filter(({ cell, position }) => cell ?? position).map(({ id }) => id));
  return calls.map(({ moves, leftAshore }, call) => {
    const own = moves.filter(({ container }) => ids.has(container));
    for (const { id, dischargeCall } of expected) if (dischargeCall === call) aboard.delete(id);
    for (const move of own) if (!isLift(move)) aboard.add(move.container);
    return {
      loaded: own.filter(({ kind }) => kind === "load").length,
      leftAshore: leftAshore.filter(({ container }) => ids.has(container)).length,
      aboard: aboard.size,
    };
  });
}

/** Such as "12 left ashore (10 only forecast)". */
export function ashoreInWords({ leftAshore, forecastAshore }: Plan["totals"]): string {
  const only = forecastAshore ? ` (${forecastAshore.toLocaleString("en")} only forecast)` : "";
  return `${leftAshore.toLocaleString("en")} left ashore${only}`;
}

/** What earlier voyages loaded between the same ports, less what this one has booked. */
export interface ForecastOffer {
  /** The voyages that it is the mean of, the latest first. */
  voyages: string[];
  /** A counted line for each two ports and type. */
  cargo: CargoEntry[];
}

export function offerInWords({ voyages, cargo }: ForecastOffer): string {
  const names = voyages.join(", ");
  if (voyages.length === 0) return "No earlier voyage covers a call that is still open and has no forecast.";
  if (cargo.length === 0) return `Going by ${names}, no more is to come at the open calls that have no forecast.`;
  return `The ${voyages.length > 1 ? "mean " : ""}load of ${names}, less what is booked.`;
}

/** Why a call gets no BAPLIE, MOVINS or work lists yet, if it gets none. */
export function whyWithheld(voyage: Voyage, { calls }: { calls: CallWork[] }, call: number): string | undefined {
  const aboard = forecastFigures(voyage, calls.slice(0, call + 1))[call]?.aboard;
  if (!aboard) return undefined;
  const cargo = `${aboard.toLocaleString("en")} forecast container${aboard === 1 ? "" : "s"}`;
  return `call ${call + 1} at ${calls[call]?.port} would sail with ${cargo}, so it has no files for the terminal yet`;
}

export function refuseForecastAboard(voyage: Voyage, plan: { calls: CallWork[] }, call: number): void {
  const why = whyWithheld(voyage, plan, call);
  if (why) throw new InputError(why);
}

/** A call that discharges the last of a forecast has its files, and they leave that cargo out. */
export function bookedMoves(work: CallWork | undefined, manifest: Manifest): Move[] {
  return work?.moves.filter(({ container }) => !manifest.get(container)?.forecast) ?? [];
}

/** The voyage once the plans of its first `issued` calls have gone out: what is left of their forecast has lapsed. */
export function withLapsedForecast(voyage: Voyage, issued: number): Voyage {
  const lapses = (entry: CargoEntry): boolean =>
    isForecast(entry) && routeOf(entry, voyage.calls, false).loadCall < issued;
  return voyage.cargo.some(lapses) ? { ...voyage, cargo: voyage.cargo.filter((entry) => !lapses(entry)) } : voyage;
}

/** The id of a sheet's line. A later sheet that has the same line states it anew. */
export function forecastId(from: string, to: string, type: string): string {
  return `FC-${from}-${to}-${type}`.replace(/\s/g, "_");
}
