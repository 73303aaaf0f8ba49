import type { JSX } from "preact";
import { groupBy } from "../../model/group-by.ts";
import type { Finding } from "../../model/plan/verdict.ts";
import { type Moment, portOf } from "../scene/sailing.ts";
import { counted, ruleName, sentence, whole } from "../wording.ts";
import { Card } from "./card.tsx";
import type { ViewProps } from "./focus.ts";
import { CellLink, ContainerLink } from "./links.tsx";
import { Table } from "./table.tsx";

const momentOf = ({ call }: Finding): Moment =>
  call === undefined ? { call: 0, at: "arrival" } : { call, at: "departure" };

/** A container's number keeps its case, even at the start of a sentence. */
const wordsOf = ({ message, container }: Finding): string =>
  container && message.startsWith(container) ? message : sentence(message);

type Props = Pick<ViewProps, "sailing" | "go"> & { findings: Finding[]; tone: "bad" | "warn" };

function ByRule({ sailing, go, findings, tone }: Props): JSX.Element {
  const link = { sailing, go };
  if (findings.length === 0) return <p class="empty">None.</p>;
  return (
    <>
      {[...groupBy(findings, ({ rule }) => rule)].map(([rule, own]) => (
        <div key={rule} class="rule">
          <h3>
            {ruleName(rule)} <span class={`badge ${tone}`}>{whole(own.length)}</span>
          </h3>
          <Table
            rows={own}
            firstRows={10}
            columns={[
              { title: "Call", cell: ({ call }) => (call === undefined ? "On arrival" : portOf(sailing, call)) },
              {
                title: "Container",
                cell: (one) => one.container && <ContainerLink {...link} id={one.container} at={[momentOf(one)]} />,
              },
              { title: "Cell", cell: (one) => one.cell && <CellLink {...link} cell={one.cell} at={momentOf(one)} /> },
              { title: "Finding", cell: wordsOf },
            ]}
          />
        </div>
      ))}
    </>
  );
}

export function ChecksView({ sailing, go }: ViewProps): JSX.Element {
  const { verdict, search } = sailing.plan;
  return (
    <>
      <Card title="Faults" note="Rules that the plan breaks.">
        <ByRule sailing={sailing} go={go} findings={verdict.faults} tone="bad" />
      </Card>
      <Card title="Warnings" note="They do not fail the plan, and include any breach that the ship arrived with.">
        <ByRule sailing={sailing} go={go} findings={verdict.warnings} tone="warn" />
      </Card>
      <Card
        title="Not checked"
        note="A pass says nothing of these. It does not replace the ship's approved loading computer."
      >
        <ul class="not-checked">
          {verdict.notChecked.map((what) => (
            <li key={what}>{sentence(what)}</li>
          ))}
        </ul>
      </Card>
      {search && (
        <p class="note">
          Planned with strategy “{search.strategy}”, seed {search.seed}: {counted(search.iterations, "iteration")} on{" "}
          {counted(search.threads, "thread")} in {search.seconds.toFixed(1)} s.
        </p>
      )}
    </>
  );
}
