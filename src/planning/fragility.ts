import type { CargoEntry } from "../model/cargo/cargo.ts";
import { manifestOf, voyageOf } from "../model/changes/manifest.ts";
import { remainderOf } from "../model/changes/remainder.ts";
import { InputError } from "../model/errors.ts";
import { groupsBy } from "../model/group-by.ts";
import type { Fragility, FragilityOutcome } from "../model/plan/fragility.ts";
import type { Plan } from "../model/plan/plan.ts";
import type { PlanOptions } from "../model/plan/plan-options.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { planVoyage } from "./plan-voyage.ts";

/** One container in so many is taken away, or comes twice. */
const EVERY = 5;
/** For each of the two searches, where no budget is given: someone is waiting for an estimate. */
const DEFAULT_SECONDS = 10;

/** Every fifth container of each route and type, so that the mix of the cargo stays the same. */
function fifthOf(cargo: CargoEntry[]): Set<CargoEntry> {
  const routes = groupsBy(cargo, ({ from, to }) => JSON.stringify([from, to]));
  const inOrder = routes.flatMap((route) => groupsBy(route, ({ type, reefer }) => `${type} ${reefer}`).flat());
  return new Set(inOrder.filter((_, at) => at % EVERY === Math.floor(EVERY / 2)));
}

/** The plan's calls from `first` on. */
function outcomeOf(scale: number, containers: number, { calls, verdict }: Plan, first: number): FragilityOutcome {
  const sum = (name: "restows" | "leftAshore"): number =>
    calls.slice(first).reduce((total, { figures }) => total + figures[name], 0);
  const faults = verdict.faults.filter(({ call = -1 }) => call >= first).length;
  return { scale, containers, restows: sum("restows"), leftAshore: sum("leftAshore"), faults };
}

/**
 * Keeps a checked plan's moves up to and including `call`, an index, and replans the rest of the voyage with a
 * fifth less cargo and with a fifth more. The options hold for each search, but `maxSeconds` for both together.
 */
export async function fragilityOf(voyage: Voyage, plan: Plan, call = 0, options: PlanOptions = {}): Promise<Fragility> {
  const port = plan.calls[call]?.port;
  if (port === undefined) throw new InputError(`the plan for ${voyage.id} has no call ${call + 1}`);
  const rest = remainderOf(voyageOf(manifestOf(voyage)), plan.calls.slice(0, call + 1));
  const planned = outcomeOf(1, rest.cargo.length, plan, call + 1);
  if (rest.cargo.length === 0) return { call, port, outcomes: [planned] };

  const isBudgeted = options.timeLimit !== undefined || options.iterations !== undefined;
  const maxSeconds = Math.min((options.maxSeconds ?? Infinity) / 2, isBudgeted ? Infinity : DEFAULT_SECONDS);
  // From the plan's own cells, so that what differs is the cargo's doing and not a shorter search's.
  const previous = { ...plan, calls: plan.calls.slice(call + 1) };
  const tried = async (scale: number, cargo: CargoEntry[]): Promise<FragilityOutcome> => {
    const replanned = await planVoyage({ ...rest, cargo }, { ...options, previous, afresh: true, maxSeconds });
    return outcomeOf(scale, cargo.length, replanned, 0);
  };
  // Here the cargo has come: the search would rather leave a forecast ashore than restow for it.
  const later = rest.cargo.map(({ forecast: _, ...entry }): CargoEntry => entry);
  const fifth = fifthOf(later);
  const more = [...fifth].map(({ pin: _, ...entry }) => ({ ...entry, id: `${entry.id} again` }));
  const lower = await tried(
    1 - 1 / EVERY,
    later.filter((entry) => !fifth.has(entry)),
  );
  const higher = await tried(1 + 1 / EVERY, [...later, ...more]);
  return { call, port, outcomes: [lower, planned, higher] };
}
