import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { PlanPage, type Tab } from "../../report/views/plan-page.tsx";
import { pageTitle } from "../../report/wording.ts";
import type { VoyageStatus } from "../../service/answers.ts";
import { CallsView } from "../approval/approval-view.tsx";
import { FLEET_LINK } from "../desk/address.ts";
import { Trouble } from "../desk/awaited.tsx";
import { Badge } from "../desk/badge.tsx";
import type { Desk } from "../desk/desk.ts";
import { stateOf } from "../desk/standing.ts";
import { useAnswer } from "../desk/use-answer.ts";
import { FileButton } from "../files/file-input.tsx";
import { useUnaccepted } from "../files/unaccepted.tsx";
import { pinningOf } from "../handwork/handwork.tsx";
import { MessagesView } from "./messages-view.tsx";
import { RevisionsView } from "./revisions-view.tsx";

const POLL_MS = 1000;

const FleetLink = (): JSX.Element => (
  <a class="button" href={FLEET_LINK}>
    Fleet
  </a>
);

function waitingWords(status: VoyageStatus | undefined): string {
  if (!status || status.plan) return "Loading the plan…";
  if (status.state === "active") return "The first plan is being computed. It will appear here by itself.";
  return `The voyage is ${status.state}, and has no plan.`;
}

function WithoutPlan({ id, ship, children }: { id: string; ship?: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <header class="masthead">
        <div class="title">
          <h1>{ship ?? id}</h1>
          <p>Voyage {id}</p>
        </div>
        <FleetLink />
      </header>
      <main>{children}</main>
    </>
  );
}

/** A voyage's current plan, which follows each replan, or an earlier one that the user has chosen. */
export function VoyagePage({ desk, id }: { desk: Desk; id: string }): JSX.Element {
  const { api } = desk;
  const { value: status, error } = useAnswer(() => api.status(id), [api, desk.actions], POLL_MS);
  const [earlier, setEarlier] = useState<number>();
  const wanted = earlier ?? status?.plan?.number;
  const planned = useAnswer(
    async () => (wanted === undefined ? undefined : { number: wanted, ...(await api.plan(id, wanted)) }),
    [api, wanted],
  );
  const unaccepted = useUnaccepted(desk);
  const title = planned.value ? pageTitle(planned.value.voyage) : `${id} · stowplan`;
  useEffect(() => {
    document.title = title;
  }, [title]);

  const resume = (): void => desk.act("Not resumed", () => api.resume(id).then(() => undefined));
  const troubles = (
    <>
      <Trouble what={error ? "the voyage" : "the plan"} error={error ?? planned.error} />
      {(status?.state === "failed" || status?.state === "cancelled") && (
        <p class={status.state === "failed" ? "notice bad" : "notice warn"}>
          {status.state === "failed" ? `The voyage has failed: ${status.problem}.` : "The voyage is cancelled."}{" "}
          <button type="button" class="link no-print" onClick={resume}>
            Resume it
          </button>
        </p>
      )}
    </>
  );
  if (!status || !planned.value) {
    return (
      <WithoutPlan id={id} ship={status?.ship}>
        {troubles}
        <p class="state" role="status">
          {!error && !planned.error && waitingWords(status)}
        </p>
      </WithoutPlan>
    );
  }

  const { number: shown, voyage, plan } = planned.value;
  const common = { desk, status, shown };
  const show = (number: number): void => setEarlier(number === status.plan?.number ? undefined : number);
  const refused = unaccepted.value?.filter((message) => message.voyage === id).length;
  const tabs: Tab[] = [
    {
      view: "messages",
      title: "Messages",
      count: refused,
      draw: () => <MessagesView {...common} unaccepted={unaccepted} />,
    },
    { view: "revisions", title: "Revisions", draw: () => <RevisionsView {...common} onShow={show} /> },
    { view: "calls", title: "Downloads", draw: ({ sailing }) => <CallsView {...common} sailing={sailing} /> },
  ];
  return (
    <PlanPage
      voyage={voyage}
      plan={plan}
      firstCall={status.state === "active" ? status.plan?.call : 0}
      pinning={pinningOf(desk, status, earlier === undefined)}
      moreTabs={tabs}
      masthead={
        <>
          <span class="standing" role="status">
            Plan {shown} <Badge {...stateOf(status)} />
          </span>
          <FleetLink />
          <FileButton onFiles={desk.sendFiles}>Send messages</FileButton>
        </>
      }
      banner={
        <>
          {troubles}
          {earlier !== undefined && (
            <p class="notice warn">
              This is plan {shown} of {status.plan?.number}.{" "}
              <button type="button" class="link no-print" onClick={() => setEarlier(undefined)}>
                Show the current plan
              </button>
            </p>
          )}
        </>
      }
    />
  );
}
