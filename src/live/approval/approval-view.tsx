import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { forecastFigures } from "../../model/plan/forecast.ts";
import { headlineOf, isFitToSend } from "../../model/plan/headline.ts";
import type { Plan } from "../../model/plan/plan.ts";
import { planJson } from "../../output/plan-json.ts";
import type { Sailing } from "../../report/scene/sailing.ts";
import { Card } from "../../report/views/card.tsx";
import { Port } from "../../report/views/swatch.tsx";
import { Table } from "../../report/views/table.tsx";
import { dateTime, sentence, shipName } from "../../report/wording.ts";
import type { CallFile, CallStatus, SinceApproval } from "../../service/answers.ts";
import { Trouble } from "../desk/awaited.tsx";
import { CALL_STATES } from "../desk/standing.ts";
import { useAnswer } from "../desk/use-answer.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";
import { ApproveForm, faultLines } from "./approve-form.tsx";
import { ChangeCount, ChangesCard, useSinceApproval } from "./since-approval.tsx";

const KEPT_MS = 60_000;

function save(file: File): undefined {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

interface Props extends VoyageDesk {
  sailing: Sailing;
  onShow: (plan: number) => void;
}

function labelOf({ kind, name }: CallFile): string {
  return kind === "crane" ? `Crane ${/(\d+)\D*$/.exec(name)?.[1] ?? "list"}` : kind.toUpperCase();
}

function Downloads({ desk, status, shown, plan, files }: VoyageDesk & { plan: Plan; files: CallFile[] }): JSX.Element {
  const download = async (file: CallFile): Promise<void> => {
    const question = {
      title: `Plan ${shown} ${plan.verdict.passed ? headlineOf(plan.verdict).words : "fails its checks"}`,
      lines: [
        ...faultLines(plan),
        ...(plan.verdict.cautions ?? []).map(sentence),
        "A terminal that works to this file may endanger the ship.",
      ],
      yes: `Download ${labelOf(file)} all the same`,
    };
    if (!isFitToSend(plan.verdict) && !(await desk.confirm(question))) return;
    desk.act("Not downloaded", async () => save(await desk.api.file(status.id, shown, file.name)));
  };
  return (
    <span class="downloads">
      {files.map((file) => (
        <button
          type="button"
          key={file.name}
          class="link"
          title={file.fileName}
          aria-label={`Download ${labelOf(file)} for call ${file.call}, ${file.port}`}
          onClick={() => download(file)}
        >
          {labelOf(file)}
        </button>
      ))}
    </span>
  );
}

interface ApprovedProps extends Pick<Props, "onShow"> {
  call?: CallStatus;
  since?: SinceApproval;
}

function Approved({ call, since, onShow }: ApprovedProps): JSX.Element | string {
  if (call?.approvedPlan === undefined) return "–";
  const { approvedPlan, approvedBy, approvedAt = "" } = call;
  return (
    <>
      <button type="button" class="link" onClick={() => onShow(approvedPlan)}>
        Plan {approvedPlan}
      </button>{" "}
      by {approvedBy} {since && <ChangeCount since={since} />}
      <p class="note">{dateTime(approvedAt)}</p>
    </>
  );
}

/** Each call's approval and its files for the terminal. */
export function ApprovalView({ sailing, onShow, ...at }: Props): JSX.Element {
  const { desk, status, shown, obstacle } = at;
  const { voyage, plan } = sailing;
  const files = useAnswer(() => desk.api.files(status.id, shown), [shown]);
  const since = useSinceApproval(at);
  const forecast = useMemo(() => forecastFigures(voyage, plan.calls), [voyage, plan]);
  // The plan that the planner had before them, which a replan must not change under the form.
  const [approving, setApproving] = useState<{ call: number; number: number; plan: Plan }>();
  const rows = voyage.calls.map(({ port }, call) => {
    // An earlier plan may have had another rotation.
    const now = status.calls[call]?.port === port ? status.calls[call] : undefined;
    return { port, call, now, isWithheld: Boolean(forecast[call]?.aboard) };
  });
  const approve = ({ port, call, now, isWithheld }: (typeof rows)[number]): JSX.Element | false =>
    !isWithheld &&
    now?.state !== "departed" && (
      <button
        type="button"
        aria-label={`Approve call ${call + 1}, ${port}`}
        aria-disabled={now?.approvedPlan === shown}
        onClick={() => now?.approvedPlan !== shown && setApproving({ call, number: shown, plan })}
      >
        {now?.approvedPlan === shown ? "Approved" : "Approve"}
      </button>
    );
  const planName = `${shipName(voyage)} ${voyage.id} plan ${shown}`.replace(/[^\p{L}\p{N}]+/gu, "-");
  return (
    <>
      <Card
        title="Approve and send"
        note={`Approving a call puts its files in the outbox. The files here are those of plan ${shown}.`}
      >
        <Trouble what="the files" error={files.error} />
        <Trouble what="the changes since approval" error={since.error} />
        <Table
          rows={rows}
          firstRows={rows.length}
          columns={[
            { title: "Port", cell: ({ port }) => <Port sailing={sailing} port={port} /> },
            {
              title: "State",
              cell: ({ now }) => (
                <>
                  {now ? CALL_STATES[now.state] : "–"}
                  {now?.state === "planned" && now.issueAt && <p class="note">Plan due {dateTime(now.issueAt)}</p>}
                </>
              ),
            },
            {
              title: "Approved",
              cell: ({ now, call }) => <Approved call={now} since={since.value?.[call]} onShow={onShow} />,
            },
            {
              title: "Files",
              cell: ({ call, isWithheld }) =>
                isWithheld ? (
                  <span class="note">None while she would sail with forecast cargo</span>
                ) : (
                  <Downloads {...at} plan={plan} files={files.value?.filter((file) => file.call === call + 1) ?? []} />
                ),
            },
            ...(obstacle ? [] : [{ title: "Action", cell: approve }]),
          ]}
        />
        <div class="toolbar more no-print">
          <button type="button" onClick={() => save(new File([planJson(plan, [])], `${planName}.json`))}>
            Download the plan as JSON
          </button>
        </div>
      </Card>
      {status.calls.map(({ port }, call) => (
        <ChangesCard key={call} port={port} since={since.value?.[call]} />
      ))}
      {approving && <ApproveForm {...at} {...approving} onClose={() => setApproving(undefined)} />}
    </>
  );
}
