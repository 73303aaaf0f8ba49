import type { JSX } from "preact";
import { headlineOf } from "../../model/plan/headline.ts";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import { dateTime, whole } from "../../report/wording.ts";
import type { PlanRevision, VoyageStatus } from "../../service/answers.ts";
import { Awaited } from "../desk/awaited.tsx";
import { Badge } from "../desk/badge.tsx";
import type { Desk } from "../desk/desk.ts";
import { useAnswer } from "../desk/use-answer.ts";

const MESSAGES_SHOWN = 3;

function Cause({ revision, port }: { revision: PlanRevision; port?: string }): JSX.Element {
  const { cause, messages, messageCount } = revision;
  const shown = messages.slice(0, MESSAGES_SHOWN);
  const causes = { submitted: "Submitted", update: "Update", arrival: `Before ${port}`, departure: "Departure" };
  return (
    <>
      {causes[cause]}
      {shown.map(({ id, summary, by }) => (
        <p key={id} class="note">
          {summary}
          {by && ` (${by})`}
        </p>
      ))}
      {messageCount > shown.length && <p class="note">and {whole(messageCount - shown.length)} more</p>}
    </>
  );
}

interface Props {
  desk: Desk;
  status: VoyageStatus;
  /** The plan that is on the page. */
  shown: number;
  onShow: (number: number) => void;
}

export function RevisionsView({ desk, status, shown, onShow }: Props): JSX.Element {
  const revisions = useAnswer(() => desk.api.revisions(status.id), [status.plan?.number]);
  const portOf = (call: number): string | undefined => status.calls[call]?.port;
  return (
    <Card title="Plan revisions" note="The newest first. Open one to see it in every view, with what it changed.">
      <Awaited answer={revisions} what="the revisions">
        {(all) => (
          <Table
            rows={all.toSorted((one, other) => other.number - one.number)}
            isCurrent={({ number }) => number === shown}
            columns={[
              {
                title: "Plan",
                cell: ({ number }) => (
                  <button type="button" class="link unbroken" onClick={() => onShow(number)}>
                    Plan {number}
                  </button>
                ),
              },
              { title: "Made", cell: ({ at }) => dateTime(at) },
              { title: "Cause", cell: (one) => <Cause revision={one} port={portOf(one.call)} /> },
              { title: "Issued for", cell: ({ issued }) => issued.map(portOf).join(", ") || "–" },
              { title: "Changed", numeric: true, cell: ({ moved, number }) => (number > 1 ? whole(moved) : "–") },
              { title: "Restows", numeric: true, cell: ({ totals }) => whole(totals.restows) },
              { title: "Left ashore", numeric: true, cell: ({ totals }) => whole(totals.leftAshore) },
              {
                title: "Verdict",
                cell: (one) => <Badge text={headlineOf(one).label} tone={headlineOf(one).tone} />,
              },
            ]}
          />
        )}
      </Awaited>
    </Card>
  );
}
