/** A what-if, the preview of a pin and that of an undo are one thing: a plan from a log that differs by a change or two. */
import type { ReadOptions } from "../../formats/read-document.ts";
import { Warnings } from "../../formats/warnings.ts";
import { earlyDeparture } from "../../model/changes/cautions.ts";
import { NotThereYet, Refusal } from "../../model/changes/refusal.ts";
import { pinsOf, type Update } from "../../model/changes/update.ts";
import { InputError } from "../../model/errors.ts";
import type { PlanOptions } from "../../model/plan/plan-options.ts";
import { digest } from "../../store/blobs.ts";
import type { StoredDraft } from "../../store/drafts.ts";
import type { StartingPlan } from "../../store/voyage-log.ts";
import type { Acceptance, Delivery, DraftAnswer, DraftFile, DraftItem, PlannedVoyage } from "../answers.ts";
import { brief, found, RequestError } from "../errors.ts";
import type { Logbook } from "../logbook/logbook.ts";
import { namesOf } from "../logbook/registration.ts";
import { accept, factsOf } from "../messages/accept.ts";
import { otherAddressee } from "../messages/find-voyage.ts";
import { idOf } from "../messages/letter.ts";
import { readLetters } from "../messages/read-letters.ts";
import { searchBounds } from "../search-bounds.ts";
import { replan } from "../voyage/replan.ts";
import { situationOf, type View, viewOf } from "../voyage/situation.ts";
import { midAirWarnings } from "./block-moves.ts";
import { amend, asConflict, currentPlan, type Errand, takeBack } from "./changes.ts";
import { consequencesOf } from "./consequences.ts";
import { readArrival, readChange } from "./read-change.ts";

/** Someone is waiting, so a draft's search gets less than a long `timeLimit` would give it. */
const SEARCH = { seconds: 2, containersASecond: 4000 };
/** Of the request's time: for the checker, the figures and storing. */
const RESERVE_MS = 6000;

export interface Question {
  files?: DraftFile[];
  changes?: unknown[];
  undo?: boolean;
}

/** One update of a draft. A message has the `id` that it would have if it were sent, so it then counts as a repeat. */
interface Proposal {
  id: string;
  name: string;
  update: Update;
}

/** What applying a draft does. */
interface Content {
  proposals: Proposal[];
  undo?: boolean;
}

/** What a question has come to so far. */
interface Inquiry extends Pick<DraftAnswer, "items" | "warnings" | "earlyDeparture"> {
  /** Those that are accepted, in the order in which they are. */
  proposals: Proposal[];
}

function setbackOf(name: string, summary: string, error: unknown): DraftItem {
  if (!(error instanceof Refusal || error instanceof InputError)) throw error;
  return { name, summary, outcome: error instanceof Refusal ? "refused" : "unreadable", reason: brief(error.message) };
}

async function readFile(
  { name, base64, as }: DraftFile,
  current: PlannedVoyage,
  salt: string,
  reading: ReadOptions,
): Promise<[Proposal[], string[]]> {
  const bytes = Buffer.from(base64, "base64");
  if (as === "arrival") {
    const { update, warnings } = await readArrival(bytes, name, current.voyage, reading);
    return [[{ id: digest(`${salt} ${digest(bytes)}`), name, update }], warnings];
  }
  const { letters, warnings } = await readLetters(bytes, name, reading);
  const others = new Set(letters.flatMap(({ to }) => otherAddressee(to, namesOf(current.voyage)) ?? []));
  const doubts = [...others].map((other) => `${name} is for ${other}, and is taken as for ${current.voyage.id}`);
  return [letters.map((letter) => ({ id: idOf(letter), name, update: letter.update })), [...doubts, ...warnings]];
}

async function readQuestion(
  question: Question,
  current: PlannedVoyage,
  salt: string,
  inquiry: Inquiry,
  reading: ReadOptions,
): Promise<Proposal[]> {
  const read: Proposal[][] = [];
  for (const file of question.files ?? []) {
    try {
      const [proposals, warnings] = await readFile(file, current, salt, reading);
      read.push(proposals);
      inquiry.warnings.push(...warnings);
    } catch (error) {
      inquiry.items.push(setbackOf(file.name, "a file that cannot be read", error));
    }
  }
  for (const [index, change] of (question.changes ?? []).entries()) {
    const warnings = new Warnings(`change ${index + 1}`);
    try {
      const update = await readChange(change, warnings, async () => current);
      read.push([{ id: digest(JSON.stringify([salt, index, update])), name: "by hand", update }]);
      inquiry.warnings.push(...warnings.list());
    } catch (error) {
      inquiry.items.push(setbackOf("by hand", warnings.file, error));
    }
  }
  return read.flat();
}

/** As with messages that are sent, one that amends what has not come waits for the others. */
async function tryAll(trial: Logbook, proposals: Proposal[], errand: Errand, inquiry: Inquiry): Promise<void> {
  const { by, now } = errand;
  const waiting = new Map<Proposal, DraftItem>();
  for (const proposal of proposals) {
    const { id, name, update } = proposal;
    const facts = factsOf(update, { id, name, by }, now);
    try {
      const early = earlyDeparture(trial.manifest, update, now);
      const { outcome, warnings = [] } = await accept(trial, update, facts, now, { mayResume: true });
      inquiry.items.push({ name, summary: facts.summary, outcome });
      if (outcome === "repeat") continue;
      inquiry.proposals.push(proposal);
      inquiry.warnings.push(...warnings);
      inquiry.earlyDeparture ??= early;
    } catch (error) {
      const item = setbackOf(name, facts.summary, error);
      if (error instanceof NotThereYet) waiting.set(proposal, item);
      else inquiry.items.push(item);
    }
  }
  if (waiting.size === proposals.length) inquiry.items.push(...waiting.values());
  else await tryAll(trial, [...waiting.keys()], errand, inquiry);
}

function searchOptions({ head: { settings }, voyage }: View, msLeft: number): PlanOptions {
  const { maxSeconds = 0, signal } = searchBounds(msLeft - RESERVE_MS);
  const containers = voyage.onboard.length + voyage.cargo.length;
  // A counted search is meant to repeat, so it is not cut short.
  const patience =
    settings.iterations === undefined ? SEARCH.seconds + containers / SEARCH.containersASecond : Infinity;
  return { ...settings, signal, maxSeconds: Math.min(maxSeconds, patience) };
}

export async function makeDraft(errand: Errand, question: Question, msLeft: () => number): Promise<DraftAnswer> {
  const { service, voyage, now } = errand;
  const trial = await service.logbooks.use(voyage, (logbook) => logbook.trial());
  const { revision, plan, pending } = trial.head;
  const current = plan ? await service.blobs.get<PlannedVoyage>(plan.blob) : await currentPlan(errand);
  const inquiry: Inquiry = { items: [], warnings: [], proposals: [] };
  if (question.undo) {
    const { name, summary } = await takeBack(trial, errand).catch(asConflict);
    inquiry.items.push({ name, summary, outcome: "accepted" });
  } else {
    await tryAll(
      trial,
      await readQuestion(question, current, `${voyage} ${revision}`, inquiry, errand.service.reading),
      errand,
      inquiry,
    );
  }
  const { proposals, ...said } = inquiry;
  said.warnings.push(
    ...midAirWarnings(
      current,
      proposals.flatMap(({ update }) => pinsOf(update)),
    ),
  );
  if (pending) said.warnings.push("the voyage has changes that are still being planned, and the figures include them");

  const view = viewOf(trial, now);
  const planned = view.head.pending
    ? await replan(await situationOf(service, view), searchOptions(view, msLeft()))
    : current;
  const content: Content = { proposals, undo: question.undo };
  const marked = { ...planned, plan: { ...planned.plan, number: undefined, isDraft: true } };
  const id = await service.drafts.add(voyage, revision, content, marked, now);
  return { id, voyage, revision, ...said, ...consequencesOf(current, planned) };
}

export async function draftOf({ service, voyage }: Errand, id: string): Promise<StoredDraft> {
  return found(await service.drafts.get(voyage, id), `draft ${id} of voyage ${voyage}: only the latest are kept`);
}

async function acceptAll(
  logbook: Logbook,
  proposals: Proposal[],
  { by, now }: Errand,
  draft: string,
  startFrom?: StartingPlan,
): Promise<Acceptance[]> {
  const receipts: Acceptance[] = [];
  for (const { id, name, update } of proposals) {
    const facts = { ...factsOf(update, { id, name, by }, now), draft };
    receipts.push(await accept(logbook, update, facts, now, { startFrom, mayResume: true }));
  }
  return receipts;
}

/** The voyage gets the very plan that the draft showed. If it has changed since, that takes `anyway`, and a new search. */
export async function applyDraft(errand: Errand, id: string, anyway: boolean): Promise<Delivery> {
  const { service, voyage } = errand;
  const draft = await draftOf(errand, id);
  const { proposals, undo } = await service.drafts.blobs.get<Content>(draft.content);
  if (!undo && proposals.length === 0) throw new RequestError(409, "nothing in this draft can be applied");
  const { draft: _, ...shown } = await service.drafts.blobs.get<PlannedVoyage & { draft: string }>(draft.planned);
  const planned = { ...shown, plan: { ...shown.plan, isDraft: undefined } };

  const receipts = await amend(errand, async (logbook) => {
    if (undo) return [await takeBack(logbook, errand, draft.revision)];
    const since = [...logbook.accepted.values()].filter(({ revision }) => revision > draft.revision);
    const foreign = since.findLast((message) => message.draft !== id);
    const isApplied = proposals.every((proposal) => logbook.accepted.has(proposal.id));
    if (foreign && !anyway && !isApplied) {
      const change = `${foreign.summary}${foreign.by ? `, by ${foreign.by}` : ""}`;
      throw new Refusal(`the voyage has changed since this draft (${change}): ask again, or apply it anyway`);
    }
    // All or nothing: what has come since, or the clock, may stand in the way of any one.
    if (proposals.length > 1) await acceptAll(logbook.trial(), proposals, errand, id);
    const fits = draft.revision + proposals.length;
    const startFrom = foreign ? undefined : { blob: await service.blobs.put(planned, voyage), fits };
    return acceptAll(logbook, proposals, errand, id, startFrom);
  });
  return { receipts, warnings: receipts.flatMap(({ warnings = [] }) => warnings) };
}
