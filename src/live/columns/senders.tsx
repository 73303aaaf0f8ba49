import type { JSX } from "preact";
import { IGNORED_COLUMN, type SendersMapping } from "../../model/cargo/column-mapping.ts";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import type { Desk } from "../desk/desk.ts";
import { useAnswer } from "../desk/use-answer.ts";
import { FileButton } from "../files/file-input.tsx";

function inWords({ columns }: SendersMapping): string {
  const pairs = Object.entries(columns).map(
    ([heading, name]) => `${heading}: ${name === IGNORED_COLUMN ? "not read" : name}`,
  );
  return pairs.join(" · ") || "–";
}

/** The senders whose columns have been mapped. */
export function Senders({ desk }: { desk: Desk }): JSX.Element {
  const { api } = desk;
  const { value: mappings = [] } = useAnswer(api.columnMappings, [api, desk.actions]);
  const map = (file: File): void =>
    desk.act(`${file.name} is not mapped`, async () => {
      const isMapped = await desk.mapColumns({ file, preview: await api.columns(file) });
      return isMapped ? { tone: "good", text: `The columns of ${file.name} are remembered.` } : undefined;
    });
  const forget = async ({ sender }: SendersMapping): Promise<void> => {
    const lines = ["Their next list must be mapped again. Cargo that is booked stays."];
    if (!(await desk.confirm({ title: `Forget the columns of ${sender}?`, lines, yes: "Forget them" }))) return;
    desk.act(`${sender} is not forgotten`, () => api.forgetColumns(sender).then(() => undefined));
  };
  return (
    <Card title="Senders' columns" note="A load list with headings of its own is mapped once for its sender.">
      {mappings.length > 0 && (
        <Table
          rows={mappings}
          columns={[
            { title: "Sender", cell: ({ sender }) => sender },
            { title: "Columns", cell: inWords },
            {
              title: "Action",
              cell: (mapping) =>
                desk.mayChange && (
                  <button
                    type="button"
                    class="link"
                    aria-label={`Forget ${mapping.sender}`}
                    onClick={() => forget(mapping)}
                  >
                    Forget
                  </button>
                ),
            },
          ]}
        />
      )}
      {desk.mayChange && (
        <div class="fields">
          <FileButton single onFiles={([file]) => file && map(file)}>
            Map a list's columns
          </FileButton>
        </div>
      )}
    </Card>
  );
}
