import type { JSX } from "preact";
import { type Fragility, fragilityInWords, scaleInWords } from "../../model/plan/fragility.ts";
import { whole } from "../wording.ts";
import { Table } from "./table.tsx";

export function FragilityTable({ fragility }: { fragility: Fragility }): JSX.Element {
  const { outcomes } = fragility;
  if (outcomes.length === 1) return <p class="empty">{fragilityInWords(fragility)}</p>;
  return (
    <>
      <p class="note">{fragilityInWords(fragility)}</p>
      <Table
        rows={outcomes}
        columns={[
          { title: "Later loads", cell: ({ scale }) => scaleInWords(scale) },
          { title: "Containers", numeric: true, cell: ({ containers }) => whole(containers) },
          { title: "Restows", numeric: true, cell: ({ restows }) => whole(restows) },
          { title: "Left ashore", numeric: true, cell: ({ leftAshore }) => whole(leftAshore) },
          { title: "Faults", numeric: true, cell: ({ faults }) => whole(faults) },
        ]}
      />
    </>
  );
}
