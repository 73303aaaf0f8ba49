/** What one voyage hands to the ship's next. */

import { dischargeOrder } from "../../formats/init/infer-rotation.ts";
import { UNKNOWN_PORT } from "../../formats/values/names.ts";
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { manifestOf, voyageOf } from "../../model/changes/manifest.ts";
import { remainderOf } from "../../model/changes/remainder.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { headlineOf, isFitToSend } from "../../model/plan/headline.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import type { Call, Voyage } from "../../model/voyage/voyage.ts";
import type { PlannedVoyage } from "../answers.ts";
import { RequestError } from "../errors.ts";
import type { Service } from "../service.ts";
import { headOf } from "../voyage/status.ts";

export interface Handover {
  /** The next voyage, with nothing to load yet. */
  voyage: Voyage;
  /** They are no part of her profile, and are blocked again on the new voyage. */
  blockedPlugs: string[];
  settings: SearchSettings;
  warnings: string[];
}

/** 042W is followed by 043W. */
export function following(name: string): string {
  const next = name.replace(/\d+(?=\D*$)/, (digits) => String(BigInt(digits) + 1n).padStart(digits.length, "0"));
  return next === name ? `${name}-2` : next;
}

/** What a port is like holds for the next visit too. Its date, and what is known of its cargo, do not. */
export function asNextVisit({ eta: _eta, outlook: _outlook, ...call }: Call): Call {
  return call;
}

/** A liner goes round again. Other ports that her cargo is for come first. */
function nextRotation(calls: Call[], left: number, aboard: CargoEntry[]): Call[] {
  const again = calls.slice(0, left).map(asNextVisit);
  if (left === calls.length && again.length > 1 && again[0]?.port === again.at(-1)?.port) again.shift();
  const known = new Set([UNKNOWN_PORT, ...calls.map(({ port }) => port)]);
  const { cranes, movesPerHour } = calls[left - 1] ?? {};
  const onward = dischargeOrder(aboard).filter((port) => !known.has(port));
  const added = onward.map((port) => ({ port, cranes, movesPerHour }));
  return [...calls.slice(left), ...added, ...again].slice(0, LIMITS.calls);
}

function nextOf({ voyage, plan }: PlannedVoyage, left: number): Voyage {
  const worked = plan.calls.slice(0, left);
  const rest = remainderOf(voyageOf(manifestOf(voyage)), worked);
  // The lists that named them belong to the voyage before, and the next one's may have the same references.
  const onboard = rest.onboard.map(({ source: _source, ...entry }) => entry);
  const { id, voyageNumber } = voyage;
  const number = voyageNumber && following(voyageNumber);
  const reserved = rest.rules?.reserved?.filter(({ port }) => rest.calls.some((call) => call.port === port));
  return {
    ...rest,
    id: voyageNumber && number && id.includes(voyageNumber) ? id.replace(voyageNumber, () => number) : following(id),
    voyageNumber: number,
    calls: nextRotation(voyage.calls, left, onboard),
    onboard,
    cargo: [],
    rules: { ...rest.rules, reserved: reserved?.length ? reserved : undefined },
  };
}

export async function handoverFrom(service: Service, id: string, afterCall?: number): Promise<Handover> {
  const { plan, revision, departed, settings, state } = await headOf(service, id);
  if (!plan || (state === "active" && plan.summary.revision < revision)) {
    throw new RequestError(409, `voyage ${id} has changes that are not planned yet: try again when they are`);
  }
  const planned = await service.blobs.get<PlannedVoyage>(plan.blob);
  const { calls, rules } = planned.voyage;
  const left = afterCall ?? calls.length;
  const port = calls[left - 1]?.port;
  if (port === undefined) throw new InputError(`voyage ${id} has no call ${left}: its last is ${calls.length}`);
  const { submitted, restrictions } = await service.logbooks.use(id, ({ manifest }) => manifest);
  const { blockedPlugs } = restrictions;
  const voyage = { ...nextOf(planned, left), vessel: submitted.vessel };
  if (voyage.onboard.some(({ forecast }) => forecast)) {
    throw new RequestError(409, `voyage ${id} would leave ${port} with forecast cargo: book it, or take it off`);
  }
  const warnings = [
    departed < left &&
      `${id} has not left ${port} yet, so what is aboard is taken from its plan ${plan.summary.number}`,
    !isFitToSend(plan.summary) && `plan ${plan.summary.number} of ${id} ${headlineOf(plan.summary).words}`,
    (rules?.blockedCells?.length || blockedPlugs.length) &&
      `the cells and plugs that are blocked on ${id} stay blocked`,
  ];
  return { voyage, blockedPlugs, settings, warnings: warnings.filter((line) => typeof line === "string") };
}
