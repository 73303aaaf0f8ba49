import { respellMessages, respellPorts } from "../../formats/consistency/ports.ts";
import { cautionsOf, earlyDeparture } from "../../model/changes/cautions.ts";
import { Refusal } from "../../model/changes/refusal.ts";
import { summaryOf } from "../../model/changes/summary.ts";
import { isCargoMessage, pinsOf, type Update } from "../../model/changes/update.ts";
import { portSpelling } from "../../model/voyage/ports.ts";
import type { AcceptedMessage } from "../../store/records.ts";
import type { Head, StartingPlan } from "../../store/voyage-log.ts";
import type { Acceptance, MessageFacts } from "../answers.ts";
import { log } from "../log.ts";
import type { Change, Logbook } from "../logbook/logbook.ts";
import { guardPins } from "./guard-pins.ts";

const LONGEST_SUMMARY = 300;

type Facts = MessageFacts & Pick<AcceptedMessage, "draft" | "undoes">;

interface Terms {
  /** The plan that the next one starts from. */
  startFrom?: StartingPlan;
  /** The caller will give a completed voyage a new execution, so a change may bring it back. */
  mayResume?: boolean;
}

export function factsOf(update: Update, known: Pick<MessageFacts, "id" | "name" | "by">, now: number): MessageFacts {
  return { ...known, summary: summaryOf(update).slice(0, LONGEST_SUMMARY), receivedAt: new Date(now).toISOString() };
}

/** EDI comes in capitals, and a rotation may be spelt otherwise. */
function withPortsOf({ manifest: { calls, omitted } }: Logbook, update: Update): Update {
  const respelt = structuredClone(update);
  const spelling = portSpelling([...omitted.map(({ call }) => call), ...calls]);
  if (isCargoMessage(respelt)) respellMessages([respelt], calls);
  else if (respelt.kind === "arrival") respellPorts(respelt.onboard, calls);
  else if (respelt.kind === "reserve" || respelt.kind === "unreserve") respelt.port = spelling(respelt.port);
  else if (respelt.kind === "rotation") {
    for (const call of respelt.calls) call.port = spelling(call.port);
    respelt.dischargeAt &&= Object.fromEntries(Object.entries(respelt.dischargeAt).map((ports) => ports.map(spelling)));
  } else if (respelt.kind === "schedule") {
    for (const call of respelt.calls) {
      call.port = spelling(call.port);
      call.dischargeAt &&= spelling(call.dischargeAt);
    }
  }
  return respelt;
}

/** The step that the log keeps. A replay has no clock, so what depends on the time is settled here. */
function stepOf(logbook: Logbook, update: Update, now: number): Update {
  if (update.kind !== "mark" || update.state !== "open") return withPortsOf(logbook, update);
  return { ...update, overdue: Date.parse(logbook.head.calls[update.call - 1]?.eta ?? "") <= now };
}

/** Releasing the pins that were set last brings back the cells that they displaced. */
function planBeforePins(logbook: Logbook, update: Update): StartingPlan | undefined {
  const released = new Set(pinsOf(update).flatMap(({ container, cell }) => (cell ? [] : container)));
  const last = released.size > 0 ? logbook.lastStep() : undefined;
  const pinned = last ? pinsOf(last.update) : [];
  if (!last || pinned.length === 0 || !pinned.every(({ container, cell }) => cell && released.has(container))) {
    return undefined;
  }
  const before = logbook.planBefore(last.revision);
  return before && { blob: before.blob };
}

/** Adds a change to the voyage's log as its next revision. Throws a Refusal if it cannot be applied whole. */
export async function revise(
  logbook: Logbook,
  change: Pick<Change, "step" | "head">,
  facts: Facts,
  now: number,
  { startFrom = logbook.head.startFrom, mayResume }: Terms,
): Promise<AcceptedMessage> {
  const { id: voyage, state, pending, departed, calls } = logbook.head;
  const revision = logbook.head.revision + 1;
  const message = { ...facts, voyage, revision };
  const ended = state === "completed" || state === "cancelled";
  if (ended) {
    const reopens = state === "completed" && mayResume && (change.step?.kind === "mark" || facts.undoes);
    if (!reopens || logbook.courseAfter({ ...change, message }).departed >= calls.length) {
      throw new Refusal(`voyage ${voyage} is ${state}`);
    }
  }
  const head: Partial<Head> = {
    ...change.head,
    ...(ended && { state: "active" }),
    revision,
    startFrom,
    pending: { since: now, departed, ...pending, latest: now },
  };
  await logbook.append({ step: change.step, message, head }, now);
  if (!logbook.isTrial) {
    log("info", "message accepted", { voyage, revision, name: facts.name, summary: facts.summary, by: facts.by });
  }
  return message;
}

/** Applies an update once, however often it comes. Throws a Refusal if it cannot be applied whole. */
export async function accept(
  logbook: Logbook,
  update: Update,
  facts: Facts,
  now: number,
  terms: Terms = {},
): Promise<Acceptance> {
  const earlier = logbook.accepted.get(facts.id);
  if (earlier) return { ...earlier, outcome: "repeat" };
  const { manifest, head } = logbook;
  const step = stepOf(logbook, update, now);
  const isOpen = head.state !== "completed" && head.state !== "cancelled";
  if (isOpen) guardPins(manifest, pinsOf(step));
  const early = isOpen ? earlyDeparture(manifest, step, now) : undefined;
  const before = { calls: manifest.calls, omitted: manifest.omitted };

  // As at the clock's berthing, a plan that has seen every change stands.
  const freezes = step.kind === "mark" && step.state !== "open" && !head.pending;
  const change = { step, head: freezes ? { frozen: step.call } : {} };
  const startFrom = terms.startFrom ?? planBeforePins(logbook, step);
  const message = await revise(logbook, change, facts, now, { ...terms, startFrom });
  const warnings = [
    ...(early ? [`${early}: undo it if she has not`] : []),
    ...cautionsOf(step, before, logbook.manifest),
  ];
  return { ...message, outcome: "accepted", ...(warnings.length > 0 && { warnings }) };
}
