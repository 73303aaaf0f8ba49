import type { JSX } from "preact";
import { isFitToSend } from "../../model/plan/headline.ts";
import type { Plan } from "../../model/plan/plan.ts";
import { counted, hours, ruleName, sentence, whole } from "../../report/wording.ts";
import { storage } from "../desk/address.ts";
import { Dialog } from "../desk/dialog.tsx";
import { Field, Refusal, submitted, type Typed, useAttempt } from "../desk/form.tsx";
import { Details } from "../desk/notices.tsx";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";

const FAULTS_SHOWN = 3;
const NAME_KEY = "stowplan-approver";

export function faultLines({ verdict: { faults }, calls }: Plan): string[] {
  const lines = faults.slice(0, FAULTS_SHOWN).map(({ rule, message, call = -1 }) => {
    const port = calls[call]?.port;
    return `${ruleName(rule)}${port ? ` at ${port}` : ""}: ${message}`;
  });
  return faults.length > lines.length
    ? [...lines, `And ${counted(faults.length - lines.length, "more fault")}.`]
    : lines;
}

interface Props extends VoyageDesk {
  call: number;
  number: number;
  plan: Plan;
  onClose: () => void;
}

export function ApproveForm({ desk, status, call, number, plan, onClose }: Props): JSX.Element | null {
  const { busy, refusal, attempt } = useAttempt();
  const planned = plan.calls[call];
  if (!planned) return null;
  const { port, figures } = planned;
  const { cautions = [], unstable, notChecked } = plan.verdict;
  const isFit = isFitToSend(plan.verdict);
  const replaced = status.calls[call]?.approvedPlan;
  // The service's own token has no name.
  const needsName = desk.caller?.role === "owner";
  const approve = async (typed: Typed): Promise<void> => {
    const name = typed("name") || undefined;
    if (name) storage()?.setItem(NAME_KEY, name);
    const { files } = await desk.api.approve(status.id, call + 1, { plan: number, name, despiteFaults: !isFit });
    desk.tell({
      tone: "good",
      text: `Plan ${number} is approved for ${port}. The outbox has its ${counted(files.length, "file")}.`,
    });
    onClose();
  };
  const facts = [
    `${whole(figures.discharged)} off, ${whole(figures.loaded)} on`,
    counted(figures.restows, "restow"),
    `${whole(figures.leftAshore)} left ashore`,
    figures.berthHours && `${hours(figures.berthHours)} at berth`,
  ];
  return (
    <Dialog title={`Approve plan ${number} for ${port}`} onClose={onClose}>
      <form onSubmit={submitted((typed) => attempt(() => approve(typed)))}>
        <p>{facts.filter(Boolean).join(", ")}.</p>
        {replaced !== undefined && <p>Its MOVINS is marked as replacing that of plan {replaced}.</p>}
        <Details tone="bad" title="The plan fails its checks" lines={faultLines(plan)} />
        <Details tone={unstable ? "bad" : "warn"} title="Cautions" lines={cautions.map(sentence)} />
        <Details tone="warn" title="Not checked" lines={notChecked.map(sentence)} />
        {needsName && (
          <Field label="Your name">
            <input name="name" required autofocus defaultValue={storage()?.getItem(NAME_KEY) ?? ""} />
          </Field>
        )}
        {!isFit && (
          <label class="tick">
            <input type="checkbox" required /> I have read what is wrong, and the files go out all the same
          </label>
        )}
        <footer>
          <Refusal reason={refusal} />
          <button type="button" onClick={onClose}>
            Go back
          </button>
          <button type="submit" class="primary" autofocus={!needsName} aria-disabled={busy}>
            Approve and send
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
