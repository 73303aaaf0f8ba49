import type { JSX } from "preact";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import { dateTime } from "../../report/wording.ts";
import type { UnacceptedMessage, VoyageStatus } from "../../service/answers.ts";
import { Awaited } from "../desk/awaited.tsx";
import { Badge } from "../desk/badge.tsx";
import type { Desk } from "../desk/desk.ts";
import { type Answer, useAnswer } from "../desk/use-answer.ts";
import { Unaccepted } from "../files/unaccepted.tsx";

interface Props {
  desk: Desk;
  status: VoyageStatus;
  unaccepted: Answer<UnacceptedMessage[]>;
}

export function MessagesView({ desk, status, unaccepted }: Props): JSX.Element {
  const messages = useAnswer(() => desk.api.messages(status.id), [status.revision]);
  return (
    <>
      <Card title="Accepted messages" note="With the changes made by hand, the newest first.">
        <Awaited answer={messages} what="the messages">
          {(all) => (
            <Table
              rows={all.toSorted((one, other) => other.revision - one.revision)}
              empty="No message has come for this voyage. Drop one anywhere on the page."
              columns={[
                { title: "Received", cell: ({ receivedAt }) => dateTime(receivedAt) },
                { title: "By", cell: ({ by }) => by ?? "–" },
                { title: "File", cell: ({ name }) => name },
                { title: "Content", cell: ({ summary }) => summary },
                {
                  title: "In the plan",
                  cell: ({ revision }) => {
                    if (all.some(({ undoes }) => undoes?.includes(revision))) return <Badge text="Undone" />;
                    return revision <= status.plannedRevision ? "Yes" : <Badge text="Not yet" tone="warn" />;
                  },
                },
              ]}
            />
          )}
        </Awaited>
      </Card>
      <Unaccepted desk={desk} answer={unaccepted} voyage={status.id} />
    </>
  );
}
