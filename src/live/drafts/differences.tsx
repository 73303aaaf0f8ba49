import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Table } from "../../report/views/table.tsx";
import { counted, sentence, tonnes, whole } from "../../report/wording.ts";
import type { Difference } from "../../service/answers.ts";

/** The service gives them by call and cell. */
const ORDERS: Record<string, ((one: Difference, other: Difference) => number) | undefined> = {
  cell: undefined,
  container: (one, other) => one.container.localeCompare(other.container, "en", { numeric: true }),
  cause: (one, other) => one.cause.localeCompare(other.cause),
  "discharge port": (one, other) => one.to.localeCompare(other.to),
};

export const change = (was: string | undefined, now: string): string =>
  was === undefined || was === now ? now : `${was} → ${now}`;

function causesOf(differences: Difference[]): string {
  const counts = new Map<string, number>();
  for (const { cause } of differences) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  return [...counts].map(([cause, count]) => `${whole(count)} ${cause}`).join(", ");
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
          { title: "Cause", cell: ({ cause }) => sentence(cause) },
        ]}
      />
    </>
  );
}
