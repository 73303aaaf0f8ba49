import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type ColumnPreview, IGNORED_COLUMN } from "../../model/cargo/column-mapping.ts";
import { Table } from "../../report/views/table.tsx";
import type { Api } from "../desk/api.ts";
import type { UnmappedList } from "../desk/desk.ts";
import { Dialog } from "../desk/dialog.tsx";
import { Field, Options, Refusal, submitted, useAttempt } from "../desk/form.tsx";
import { withoutName } from "../files/deliver.ts";

type Column = ColumnPreview["columns"][number];

interface Props {
  api: Api;
  list: UnmappedList;
  /** False if the planner gave up. */
  onDone: (goesOn: boolean) => void;
}

/** Asks what each column of a list holds, and has the service remember it for the sender. */
export function ColumnForm({ api, list: { file, preview, isSent }, onDone }: Props): JSX.Element {
  const [chosen, setChosen] = useState(new Map<string, string>());
  const { busy, refusal, attempt, forget } = useAttempt();
  const byItself = ({ readAs }: Column): string => readAs ?? IGNORED_COLUMN;
  const nameOf = (column: Column): string => chosen.get(column.heading) ?? column.mappedTo ?? byItself(column);

  const remember = async (sender: string): Promise<void> => {
    if (!sender) throw new Error("name the sender, to remember these columns by");
    const changed = preview.columns.filter((column) => nameOf(column) !== byItself(column));
    const columns = Object.fromEntries(changed.map((column) => [column.heading, nameOf(column)]));
    await api.mapColumns({ sender, headings: preview.columns.map(({ heading }) => heading), columns });
    const { problem } = await api.columns(file);
    if (problem) throw new Error(`it is remembered, but the list is refused: ${withoutName(file.name, problem)}`);
    onDone(true);
  };
  const choice = (column: Column): JSX.Element => (
    <select
      aria-label={`Read ${column.heading} as`}
      value={nameOf(column)}
      onChange={({ currentTarget }) => setChosen(new Map(chosen).set(column.heading, currentTarget.value))}
    >
      <option value={IGNORED_COLUMN}>Not read</option>
      <Options of={[...preview.choices, byItself(column), nameOf(column)].filter((name) => name !== IGNORED_COLUMN)} />
    </select>
  );

  return (
    <Dialog title={`The columns of ${file.name}`} onClose={() => onDone(false)}>
      <form onInput={forget} onSubmit={submitted((typed) => attempt(() => remember(typed("sender"))))}>
        <p class="note">Say what each column holds. Every later list with these headings is read the same way.</p>
        <Table
          rows={preview.columns}
          firstRows={preview.columns.length}
          columns={[
            { title: "Heading", cell: ({ heading }) => heading },
            { title: "For example", cell: ({ example }) => example ?? "–" },
            { title: "Read as", cell: choice },
          ]}
        />
        <div class="fields">
          <Field label="Sender">
            <input name="sender" defaultValue={preview.sender} />
          </Field>
        </div>
        <footer>
          <Refusal reason={refusal} />
          {isSent && !preview.problem && (
            <button type="button" class="aside" onClick={() => onDone(true)}>
              Use it as it is
            </button>
          )}
          <button type="button" onClick={() => onDone(false)}>
            Cancel
          </button>
          <button type="submit" class="primary" aria-disabled={busy}>
            Remember
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
