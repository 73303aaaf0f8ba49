import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { PlanPage, type Tab } from "../../report/views/plan-page.tsx";
import { counted, pageTitle } from "../../report/wording.ts";
import type { DraftFile, VoyageStatus } from "../../service/answers.ts";
import { ApprovalView } from "../approval/approval-view.tsx";
import { FLEET_LINK } from "../desk/address.ts";
import { Trouble } from "../desk/awaited.tsx";
import { Badge } from "../desk/badge.tsx";
import type { Desk } from "../desk/desk.ts";
import { type Flag, stateOf } from "../desk/standing.ts";
import { useAnswer } from "../desk/use-answer.ts";
import { DraftBar, DraftDialog } from "../drafts/draft-view.tsx";
import { type Asking, useTrials } from "../drafts/trial.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";
import { base64Of, type Recognised, takeFiles } from "../files/deliver.ts";
import { DropZone, FileButton } from "../files/file-input.tsx";
import { useUnaccepted } from "../files/unaccepted.tsx";
import { ForecastView } from "../forecast/forecast-view.tsx";
import { handworkOf } from "../handwork/handwork.tsx";
import { RoomView } from "../room/room-view.tsx";
import { type RotationEdit, RotationView } from "../rotation/rotation-view.tsx";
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

function obstacleOf(
  { mayChange }: Desk,
  { state }: VoyageStatus,
  showing: "current" | "earlier" | "draft",
): string | undefined {
  if (!mayChange) return "You are signed in as a viewer, and can change nothing.";
  if (state === "completed" || state === "cancelled") return `The voyage is ${state}, so it takes no changes.`;
  if (showing === "draft") return "This is a draft. Apply or discard it first.";
  return showing === "earlier" ? "Changes are made on the current plan, and this is an earlier one." : undefined;
}

/** A bay plan from the port before, bound for her first call, is how she arrives. */
async function askingOf(files: Recognised[], { calls: [first] }: VoyageStatus): Promise<Asking> {
  const isArrival = ({ kind, port, nextPort }: Recognised): boolean =>
    kind === "bay plan" && first?.state !== "departed" && nextPort === first?.port && port !== nextPort;
  const drafted = files.map(async (one): Promise<DraftFile> => {
    return { name: one.file.name, base64: await base64Of(one.file), as: isArrival(one) ? "arrival" : undefined };
  });
  const [only] = files.length === 1 ? files : [];
  const title = only
    ? `${only.file.name}${isArrival(only) ? " as the arrival bay plan" : ""}`
    : counted(files.length, "file");
  return { title, request: { files: await Promise.all(drafted) } };
}

function UndoButton({ desk, status, setup }: VoyageDesk): JSX.Element {
  const undo = async (): Promise<void> => {
    if (!setup?.undoable) return;
    const { summary, by } = setup.undoable;
    const lines = [`${summary}${by ? ` (${by})` : ""}.`, "Cargo goes back to the cells that it had before."];
    if (!(await desk.confirm({ title: "Undo the latest change?", lines, yes: "Undo it" }))) return;
    desk.act("Not undone", () =>
      desk.api.undo(status.id, setup.revision).then(() => ({ tone: "good", text: `Undone: ${summary}.` })),
    );
  };
  return (
    <button type="button" aria-disabled={!setup?.undoable} title={setup?.undoable?.summary} onClick={undo}>
      Undo
    </button>
  );
}

function Stopped({ desk, status: { id, state, problem } }: { desk: Desk; status: VoyageStatus }): JSX.Element | null {
  if (state !== "failed" && state !== "cancelled") return null;
  const resume = (): void => desk.act("Not resumed", () => desk.api.resume(id).then(() => undefined));
  return (
    <p class={state === "failed" ? "notice bad" : "notice warn"}>
      {state === "failed" ? `The voyage has failed: ${problem}.` : "The voyage is cancelled."}{" "}
      <button type="button" class="link no-print" hidden={!desk.mayChange} onClick={resume}>
        Resume it
      </button>
    </p>
  );
}

/** A voyage's current plan, which follows each replan, or an earlier one or a draft that the user has chosen. */
export function VoyagePage({ desk, id }: { desk: Desk; id: string }): JSX.Element {
  const { api } = desk;
  const { value: status, error } = useAnswer(() => api.status(id), [api, desk.actions], POLL_MS);
  const { value: setup } = useAnswer(async () => status && api.setup(id), [api, status?.sequence]);
  const [earlier, setEarlier] = useState<number>();
  const wanted = earlier ?? status?.plan?.number;
  const planned = useAnswer(async () => {
    const stored = wanted === undefined ? undefined : await api.plan(id, wanted);
    // A plan that release 1.0.0 stored does not know its number.
    return stored && wanted ? { voyage: stored.voyage, plan: { ...stored.plan, number: wanted } } : undefined;
  }, [api, wanted]);
  const unaccepted = useUnaccepted(desk);
  const trials = useTrials(desk, id);
  const [rotationEdit, setRotationEdit] = useState<RotationEdit>();
  const { trial } = trials;
  const draft = useMemo(
    () => trial?.shown && { ...trial.shown, plan: { ...trial.shown.plan, number: undefined } },
    [trial?.shown],
  );
  const title = planned.value ? pageTitle(planned.value.voyage, (draft ?? planned.value).plan) : `${id} · stowplan`;
  useEffect(() => {
    document.title = title;
  }, [title]);

  const tryFiles = async (files: Recognised[]): Promise<void> => status && trials.ask(await askingOf(files, status));
  const takesDrafts = status?.plan && (status.state === "active" || status.state === "failed");
  const take = (files: File[]): void => takeFiles(desk, files, takesDrafts ? { id, tryFiles } : undefined);
  const dropZone = <DropZone onFiles={take}>Drop files to see what they would do</DropZone>;
  const troubles = (
    <>
      <Trouble what={error ? "the voyage" : "the plan"} error={error ?? planned.error} />
      {status && <Stopped desk={desk} status={status} />}
    </>
  );
  if (!status || !planned.value) {
    return (
      <WithoutPlan id={id} ship={status?.ship}>
        {troubles}
        <p class="state" role="status">
          {!error && !planned.error && waitingWords(status)}
        </p>
        {dropZone}
      </WithoutPlan>
    );
  }

  const shown = planned.value.plan.number;
  const obstacle = obstacleOf(desk, status, draft ? "draft" : earlier === undefined ? "current" : "earlier");
  const at: VoyageDesk = { desk, status, setup, shown, obstacle, trials };
  const show = (number: number): void => setEarlier(number === status.plan?.number ? undefined : number);
  const tabs: Tab[] = [
    {
      view: "rotation",
      title: rotationEdit ? "Rotation (edited)" : "Rotation",
      draw: ({ sailing }) => <RotationView {...at} sailing={sailing} edit={rotationEdit} onEdit={setRotationEdit} />,
    },
    { view: "room", title: "Room", draw: ({ sailing }) => <RoomView {...at} sailing={sailing} /> },
    { view: "forecast", title: "Forecast", draw: ({ sailing }) => <ForecastView {...at} sailing={sailing} /> },
    {
      view: "approve",
      title: "Approve and send",
      draw: ({ sailing }) => <ApprovalView {...at} sailing={sailing} onShow={show} />,
    },
    {
      view: "messages",
      title: "Messages",
      count: unaccepted.value?.filter((message) => message.voyage === id).length,
      draw: () => <MessagesView {...at} unaccepted={unaccepted} />,
    },
    { view: "revisions", title: "Revisions", draw: () => <RevisionsView {...at} onShow={show} /> },
  ];
  const standing: Flag = draft ? { text: "Draft", tone: "warn" } : stateOf(status);
  return (
    <>
      <PlanPage
        {...(draft ?? planned.value)}
        firstCall={status.state === "active" ? status.plan?.call : 0}
        handwork={handworkOf(at)}
        moreTabs={draft ? [] : tabs}
        masthead={
          <>
            <span class="standing" role="status">
              <Badge {...standing} />
            </span>
            <FleetLink />
            {desk.mayChange && !draft && <UndoButton {...at} />}
            {desk.mayChange && !draft && <FileButton onFiles={take}>Try files</FileButton>}
          </>
        }
        banner={
          <>
            {troubles}
            {draft && <p class="print-only">A draft, not applied: {trial?.title}</p>}
            {earlier !== undefined && !draft && (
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
      {trial && (draft ? <DraftBar trials={trials} trial={trial} /> : <DraftDialog trials={trials} trial={trial} />)}
      {dropZone}
    </>
  );
}
