import type { JSX } from "preact";
import type { CellChange } from "../../model/plan/plan.ts";
import { whole } from "../wording.ts";
import { Card } from "./card.tsx";
import type { ViewProps } from "./focus.ts";
import { ContainerLink } from "./links.tsx";
import { Port } from "./swatch.tsx";
import { Table } from "./table.tsx";

const KINDS = ["Moved", "Newly loaded", "No longer loaded"] as const;
const kindOf = ({ was, now }: CellChange): string => KINDS[was && now ? 0 : now ? 1 : 2];

export function ChangesView({ sailing, go }: ViewProps): JSX.Element {
  const { changes } = sailing.plan;
  const counts = KINDS.map(
    (kind) => `${whole(changes?.filter((one) => kindOf(one) === kind).length ?? 0)} ${kind.toLowerCase()}`,
  );
  return (
    <Card
      title="Changes since the previous plan"
      note={changes?.length ? `${counts.join(", ")}. The bay plan draws them with a dashed frame.` : undefined}
    >
      <Table
        rows={changes ?? []}
        firstRows={100}
        empty={changes ? "Every container is loaded in the same cell as before." : "This plan has no previous one."}
        columns={[
          {
            title: "Container",
            cell: ({ container }) => <ContainerLink sailing={sailing} go={go} id={container} at={[]} />,
          },
          { title: "Loads at", cell: ({ port }) => <Port sailing={sailing} port={port} /> },
          { title: "Change", cell: kindOf },
          { title: "Was", cell: ({ was }) => <span class="code">{was ?? "–"}</span> },
          { title: "Now", cell: ({ now }) => <span class="code">{now ?? "–"}</span> },
        ]}
      />
    </Card>
  );
}
