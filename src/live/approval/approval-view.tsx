import type { JSX } from "preact";
import { planJson } from "../../output/plan-json.ts";
import type { Sailing } from "../../report/scene/sailing.ts";
import { Card } from "../../report/views/card.tsx";
import { Port } from "../../report/views/swatch.tsx";
import { Table } from "../../report/views/table.tsx";
import { dateTime, two } from "../../report/wording.ts";
import type { VoyageStatus } from "../../service/answers.ts";
import type { Desk } from "../desk/desk.ts";
import { CALL_STATES } from "../desk/standing.ts";

const KEPT_MS = 60_000;

function save(file: File): undefined {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

interface Props {
  desk: Desk;
  status: VoyageStatus;
  sailing: Sailing;
  /** The plan that is on the page. */
  shown: number;
}

/** Each call's state, with its messages for the terminal. */
export function CallsView({ desk, status, sailing, shown }: Props): JSX.Element {
  const { id } = status;
  const rows = sailing.voyage.calls.map(({ port, eta }, call) => {
    // An earlier plan may have had another rotation.
    const now = status.calls[call]?.port === port ? status.calls[call] : undefined;
    return { port, eta, call, now };
  });
  const fetchFile = (name: string): void =>
    desk.act("Not downloaded", async () => save(await desk.api.file(id, shown, name)));
  const download = (kind: "baplie" | "movins", { port, call }: (typeof rows)[number]): JSX.Element => (
    <button
      type="button"
      class="link"
      aria-label={`Download ${kind.toUpperCase()} for call ${call + 1}, ${port}`}
      onClick={() => fetchFile(`${two(call + 1)}.${kind}.edi`)}
    >
      {kind.toUpperCase()}
    </button>
  );
  const cancel = (): void => {
    if (!confirm(`Cancel voyage ${id}? It will take no messages and issue no plans until it is resumed.`)) return;
    desk.act("Not cancelled", () =>
      desk.api.cancel(id).then(() => ({ tone: "good", text: `Voyage ${id} is cancelled.` })),
    );
  };
  return (
    <Card
      title="Calls and downloads"
      note={`The files are those of plan ${shown}. The voyage's mode is ${status.mode}.`}
    >
      <Table
        rows={rows}
        firstRows={rows.length}
        columns={[
          { title: "Port", cell: ({ port }) => <Port sailing={sailing} port={port} /> },
          { title: "ETA", cell: ({ eta }) => (eta ? dateTime(eta) : "–") },
          { title: "Plan due", cell: ({ now }) => (now?.issueAt ? dateTime(now.issueAt) : "–") },
          { title: "State", cell: ({ now }) => (now ? CALL_STATES[now.state] : "–") },
          { title: "Departure bay plan", cell: (row) => download("baplie", row) },
          { title: "Move instructions", cell: (row) => download("movins", row) },
        ]}
      />
      <div class="toolbar more no-print">
        <button type="button" onClick={() => save(new File([planJson(sailing.plan, [])], "plan.json"))}>
          Download plan.json
        </button>
        {status.state === "active" && (
          <button type="button" class="apart" onClick={cancel}>
            Cancel the voyage
          </button>
        )}
      </div>
    </Card>
  );
}
