import type { JSX } from "preact";
import type { Call } from "../../model/voyage/voyage.ts";
import { Card } from "../../report/views/card.tsx";
import { dateTime } from "../../report/wording.ts";
import type { CallStatus, Change } from "../../service/answers.ts";
import type { Question } from "../desk/dialog.tsx";
import { Field, numberIn, Refusal, submitted, type Typed, useAttempt } from "../desk/form.tsx";
import { makeChange, type VoyageDesk } from "../drafts/voyage-desk.ts";
import { etaText, refusedInFormWords } from "./call-rows.ts";

type Mark = Extract<Change, { update: "mark" }>["state"];

function whereSheIs(calls: CallStatus[], current: number): string {
  const [left, call] = [calls[current - 1], calls[current]];
  const departure = left ? `She has left ${left.port}. ` : "";
  if (!call) return `${departure}That was her last call.`;
  const whoSays = call.byHand ? "marked by a planner" : "by the clock";
  if (call.state === "berthed") return `She is alongside at ${call.port} (${whoSays}).`;
  const clock = call.byHand
    ? "A planner has reopened the call, so the clock leaves it alone."
    : "The clock berths her at her ETA.";
  return `${departure}She is bound for ${call.port}, ${call.eta ? `due ${dateTime(call.eta)}. ${clock}` : "with no ETA."}`;
}

function questionOf(state: Mark, port: string): Question {
  const questions: Record<Mark, Question> = {
    berthed: {
      title: `Is she alongside at ${port}?`,
      lines: ["Changes are still taken, for the work that is not yet done."],
      yes: "Mark berthed",
    },
    departed: {
      title: `Has she left ${port}?`,
      lines: ["Without a report from the terminal, the plan is taken as done. The call can be reopened."],
      yes: "Mark departed",
    },
    open: {
      title: `Reopen ${port}?`,
      lines: ["The call is planned again as if she had not berthed there, and the clock leaves it alone."],
      yes: "Reopen the call",
    },
  };
  return questions[state];
}

function Alongside({ call, ...at }: VoyageDesk & { call: Call }): JSX.Element {
  const { refusal, attempt } = useAttempt();
  const save = (typed: Typed): Promise<undefined> => {
    const eta = typed("eta") === etaText(call.eta) ? undefined : typed("eta") || undefined;
    const calls = [{ port: call.port, eta, cranes: numberIn(typed("cranes")), movesPerHour: numberIn(typed("rate")) }];
    return makeChange(at, { update: "schedule", calls }, `${call.port} is changed.`).catch(refusedInFormWords(calls));
  };
  return (
    <form class="fields no-print" onSubmit={submitted((typed) => attempt(() => save(typed)))}>
      <Field label="Cranes at work">
        <input name="cranes" type="number" min={1} defaultValue={call.cranes} />
      </Field>
      <Field label="Moves an hour">
        <input name="rate" type="number" min={0.1} step="any" defaultValue={call.movesPerHour} />
      </Field>
      <Field label="ETA, if she is late">
        <input name="eta" class="eta" placeholder="YYYY-MM-DD hh:mm" defaultValue={etaText(call.eta)} />
      </Field>
      <button type="submit">Replan the work left</button>
      <Refusal reason={refusal} />
    </form>
  );
}

/** Where the ship is. The clock has the first word on that, and the planner the last. */
export function Progress(at: VoyageDesk): JSX.Element {
  const { desk, status, setup, obstacle } = at;
  const { calls } = status;
  const current = calls.filter(({ state }) => state === "departed").length;
  const isBerthed = calls[current]?.state === "berthed";
  const button = (words: string, call: number, state: Mark): JSX.Element | undefined => {
    const port = calls[call]?.port;
    if (port === undefined) return undefined;
    const mark = async (): Promise<void> => {
      if (!(await desk.confirm(questionOf(state, port)))) return;
      const done = `${port} is ${state === "open" ? "reopened" : `marked ${state}`}.`;
      desk.act(`${port} is not changed`, () => makeChange(at, { update: "mark", call: call + 1, state }, done));
    };
    return (
      <button type="button" onClick={mark}>
        {words} {port}
      </button>
    );
  };
  const alongside = isBerthed ? setup?.calls[current] : undefined;
  // The last call of a voyage that has ended can be reopened too.
  const mayMark = !obstacle || (desk.mayChange && status.state === "completed");
  return (
    <Card title="Where she is">
      <p role="status">{whereSheIs(calls, current)}</p>
      {mayMark && (
        <div class="toolbar more no-print">
          {isBerthed ? button("Reopen", current, "open") : button("Mark berthed at", current, "berthed")}
          {button("Mark departed from", current, "departed")}
          {!isBerthed && button("Reopen", current - 1, "open")}
        </div>
      )}
      {alongside && !obstacle && <Alongside key={JSON.stringify(alongside)} {...at} call={alongside} />}
    </Card>
  );
}
