import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sentence } from "../../report/wording.ts";
import type { DraftItem } from "../../service/answers.ts";
import { Dialog } from "../desk/dialog.tsx";
import { Refusal } from "../desk/form.tsx";
import { Details } from "../desk/notices.tsx";
import { withoutName } from "../files/deliver.ts";
import { Consequences } from "./consequences.tsx";
import { changesAnything, type Trial, type Trials } from "./trial.ts";

interface Props {
  trials: Trials;
  trial: Trial;
}

function itemInWords({ name, summary, outcome, reason = "" }: DraftItem, ofFiles: boolean): string {
  const why = outcome === "repeat" ? "already so, and nothing changes" : withoutName(name, reason);
  const what = outcome === "accepted" ? summary : why;
  return ofFiles ? `${name}: ${what}` : sentence(what);
}

function Items({ trial: { draft, request, reword = String } }: Props): JSX.Element {
  const ofFiles = request.files !== undefined;
  const lines = (...outcomes: DraftItem["outcome"][]): string[] =>
    (draft?.items ?? [])
      .filter(({ outcome }) => outcomes.includes(outcome))
      .map((item) => reword(itemInWords(item, ofFiles)));
  return (
    <>
      {ofFiles && <Details title="Messages" lines={lines("accepted")} />}
      <Details tone="bad" title="Refused" lines={lines("refused", "unreadable")} />
      <Details tone="warn" title="Repeated" lines={lines("repeat")} />
      <Details tone="warn" title="Warnings" lines={draft?.warnings.filter((line) => line !== draft.earlyDeparture)} />
    </>
  );
}

function applyWord({ draft }: Trial): string {
  if (draft?.earlyDeparture) return "She has left: apply";
  if (draft?.after.passed === false && draft.before.passed) return "Apply, though it fails";
  return draft?.after.unstable && !draft.before.unstable ? "Apply, though it is unsafe" : "Apply";
}

/** What a change would do, before the planner applies or discards it. */
export function DraftDialog({ trials, trial }: Props): JSX.Element {
  const { title, draft, refusal, renewed, busy } = trial;
  const applicable = draft !== undefined && changesAnything(draft);
  // Enter applies only what is harmless.
  const isHarmless = applicable && applyWord(trial) === "Apply" && draft.warnings.length === 0;
  const first = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => first.current?.focus({ preventScroll: true }), [draft]);
  return (
    <Dialog title={`Draft: ${title}`} wide onClose={trials.discard}>
      {renewed && (
        <p class="notice warn">The voyage changed meanwhile, so nothing was applied. This draft is made afresh.</p>
      )}
      {!draft && busy && (
        <p class="working" role="status">
          <progress aria-hidden="true" /> Planning the draft. The voyage stays as it is.
        </p>
      )}
      {draft?.earlyDeparture && (
        <p class="notice bad" role="alert">
          <strong>Has the ship really left?</strong> {sentence(draft.earlyDeparture)}
        </p>
      )}
      <Items trials={trials} trial={trial} />
      {applicable && <Consequences draft={draft} />}
      <footer>
        <Refusal reason={refusal} />
        {applicable && (
          <button type="button" class="aside" onClick={trials.show}>
            See its plan
          </button>
        )}
        {trial.unanswered && (
          <button type="button" onClick={() => trials.ask(trial)}>
            Try again
          </button>
        )}
        <button type="button" ref={isHarmless ? undefined : first} onClick={trials.discard}>
          Discard
        </button>
        {applicable && (
          <button
            type="button"
            class="primary"
            ref={isHarmless ? first : undefined}
            aria-disabled={busy}
            onClick={trials.apply}
          >
            {applyWord(trial)}
          </button>
        )}
      </footer>
    </Dialog>
  );
}

/** Stays in sight while the views show a draft's plan. */
export function DraftBar({ trials, trial }: Props): JSX.Element {
  const back = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => back.current?.focus(), []);
  return (
    <section class="draft-bar toolbar no-print" aria-label="Draft">
      <p>
        <strong>Draft, not applied:</strong> {trial.title}. Changed containers have a dashed frame.
      </p>
      <button type="button" class="apart" ref={back} onClick={trials.hide}>
        Back to its figures
      </button>
      <button type="button" onClick={trials.discard}>
        Discard
      </button>
      <button type="button" class="primary" aria-disabled={trial.busy} onClick={trials.apply}>
        {applyWord(trial)}
      </button>
    </section>
  );
}
