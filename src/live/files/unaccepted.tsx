import type { JSX } from "preact";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import { dateTime, sentence } from "../../report/wording.ts";
import type { UnacceptedMessage } from "../../service/answers.ts";
import { voyageLink } from "../desk/address.ts";
import { Awaited } from "../desk/awaited.tsx";
import { Badge } from "../desk/badge.tsx";
import type { Desk } from "../desk/desk.ts";
import { type Answer, useAnswer } from "../desk/use-answer.ts";
import { deliveryNotice, withoutName } from "./deliver.ts";
import { withColumnsMapped } from "./unmapped.ts";

const POLL_MS = 4000;

export function useUnaccepted({ api, actions }: Desk): Answer<UnacceptedMessage[]> {
  return useAnswer(api.unaccepted, [api, actions], POLL_MS);
}

interface Props {
  desk: Desk;
  answer: Answer<UnacceptedMessage[]>;
  /** Shows those that were meant for this voyage, and those that found none, which can be sent to it. */
  voyage?: string;
}

export function Unaccepted({ desk, answer, voyage }: Props): JSX.Element {
  const isStray = (one: UnacceptedMessage): boolean =>
    voyage !== undefined && one.voyage === undefined && one.outcome !== "unreadable";
  const retry = (one: UnacceptedMessage): void =>
    desk.act(`${one.name} was not tried again`, async () => {
      const unread = one.outcome === "unreadable" ? [await desk.api.unreadFile(one)] : [];
      if ((await withColumnsMapped(desk, unread)).length < unread.length) return undefined;
      return deliveryNotice(one.name, await desk.api.retry(one.id, voyage));
    });
  const discard = async ({ id, name }: UnacceptedMessage): Promise<void> => {
    const question = { title: `Discard ${name}?`, lines: ["It cannot be retried afterwards."], yes: "Discard it" };
    if (!(await desk.confirm(question))) return;
    desk.act(`${name} is not discarded`, () => desk.api.dismiss(id).then(() => undefined));
  };
  return (
    <Card title="Messages not accepted" note="They are kept. Retry one when its cause is gone.">
      <Awaited answer={answer} what="the messages">
        {(all) => (
          <Table
            rows={all
              .filter((one) => voyage === undefined || one.voyage === voyage || isStray(one))
              .sort((one, other) => other.receivedAt.localeCompare(one.receivedAt))}
            empty="None."
            columns={[
              { title: "Received", cell: ({ receivedAt }) => <span class="unbroken">{dateTime(receivedAt)}</span> },
              { title: "File", cell: ({ name }) => name },
              { title: "Voyage", cell: ({ voyage: id }) => (id ? <a href={voyageLink(id)}>{id}</a> : "–") },
              {
                title: "Outcome",
                cell: ({ outcome }) => <Badge text={outcome} tone={outcome === "held" ? "warn" : "bad"} />,
              },
              { title: "Why", cell: ({ name, reason }) => sentence(withoutName(name, reason)) },
              {
                title: "Action",
                cell: (one) => (
                  <span class="actions" hidden={!desk.mayChange}>
                    <button type="button" class="link" onClick={() => retry(one)}>
                      {isStray(one) ? "Send to this voyage" : one.earlyDeparture ? "Apply all the same" : "Retry"}
                    </button>
                    <button type="button" class="link" onClick={() => discard(one)}>
                      Discard
                    </button>
                  </span>
                ),
              },
            ]}
          />
        )}
      </Awaited>
    </Card>
  );
}
