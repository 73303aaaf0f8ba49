import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { groupBy } from "../../model/group-by.ts";
import { largestFirst } from "../../report/scene/grouping.ts";
import { Table } from "../../report/views/table.tsx";
import { counted, sentence, tonnes, whole } from "../../report/wording.ts";
import type { Difference } from "../../service/answers.ts";

/** The service gives them by call and cell. */
const ORDERS: Record<string, ((one: Difference, other: Difference) => number) | undefined> = {
  cell: undefined,
  container: (one, other) => one.container.localeCompare(other.container, "en", { numeric: true }),
  cause: (one, other) => causeOf(one).localeCompare(causeOf(other)),
  "discharge port": (one, other) => one.to.localeCompare(other.to),
};

/** Where the service's name for a cause does not say what became of a container. */
const CAUSES: Partial<Record<Difference["cause"], string>> = {
  weight: "reweighed",
  restow: "restowed",
  blocked: "moved from a blocked cell",
  "room found": "no longer left ashore",
};

const causeOf = ({ cause }: Difference): string => CAUSES[cause] ?? cause;

export const change = (was: string | undefined, now: string): string =>
  was === undefined || was === now ? now : `${was} → ${now}`;

function causesOf(differences: Difference[]): string {
  return largestFirst(groupBy(differences, causeOf))
    .map(([cause, some]) => `${whole(some.length)} ${cause}`)
    .join(", ");
}

interface Props {
  differences: Difference[];
  /** Where the list has only the first of them. */
  count?: number;
  firstRows?: number;
}

/** The containers that two plans load differently. */
export function Differences({ differences, count = differences.length, firstRows }: Props): JSX.Element {
  const [order, setOrder] = useState("cell");
  if (count === 0) return <p class="empty">Every container keeps its cell.</p>;
  const compare = ORDERS[order];
  const first = count > differences.length ? `. Of the first ${whole(differences.length)}` : "";
  return (
    <>
      <div class="toolbar">
        <span>
          {counted(count, "container")}
          {first}: {causesOf(differences)}.
        </span>
        <select
          class="apart no-print"
          aria-label="Sort by"
          value={order}
          onChange={({ currentTarget }) => setOrder(currentTarget.value)}
        >
          {Object.keys(ORDERS).map((name) => (
            <option key={name} value={name}>
              By {name}
            </option>
          ))}
        </select>
      </div>
      <Table
        rows={compare ? differences.toSorted(compare) : differences}
        firstRows={firstRows}
        columns={[
          { title: "Container", cell: ({ container }) => <span class="code">{container}</span> },
          { title: "At", cell: ({ port }) => port },
          { title: "To", cell: ({ to, wasTo }) => change(wasTo, to) },
          { title: "Was", cell: ({ was }) => <span class="code">{was ?? "–"}</span> },
          { title: "Now", cell: ({ now }) => <span class="code">{now ?? "–"}</span> },
          {
            title: "Weight",
            numeric: true,
            cell: ({ weightKg, wasKg }) =>
              wasKg === undefined ? tonnes(weightKg) : <strong>{`${whole(wasKg)} → ${whole(weightKg)} kg`}</strong>,
          },
          { title: "Cause", cell: (one) => sentence(causeOf(one)) },
        ]}
      />
    </>
  );
}
