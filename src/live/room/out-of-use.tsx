import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { groupBy } from "../../model/group-by.ts";
import type { StackGroup } from "../../model/ship/stack-group.ts";
import type { Level } from "../../model/ship/vessel.ts";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import { counted, two } from "../../report/wording.ts";
import type { Change, VoyageSetup } from "../../service/answers.ts";
import { Field, Options, submitted, type Typed } from "../desk/form.tsx";
import { portsAhead } from "../desk/standing.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";

const CELLS_NAMED = 8;
const KINDS = { cells: "Block cells", plugs: "Block plugs", stacks: "Block stacks", reserve: "Reserve stacks" };
type Kind = keyof typeof KINDS;

export function stacksInWords(groups: StackGroup[]): string {
  const inWords = ({ bay, level, rows }: StackGroup): string =>
    [`bay ${two(bay)}`, level, rows && `${rows.length > 1 ? "rows" : "row"} ${rows.map(two).join(" ")}`]
      .filter(Boolean)
      .join(" ");
  return groups.map(inWords).join(", ");
}

interface Entry {
  what: string;
  where: string;
  release: Change;
}

function entriesOf({ blockedCells, blockedPlugs, reserved }: VoyageSetup): Entry[] {
  const byBay = (all: string[], noun: string, field: "cells" | "plugs"): Entry[] =>
    [...groupBy(all.toSorted(), (cell) => cell.slice(0, 3)).values()].map((cells) => ({
      what: `${counted(cells.length, noun)} blocked`,
      where: cells.slice(0, CELLS_NAMED).join(" ") + (cells.length > CELLS_NAMED ? " …" : ""),
      release: { update: "unblock", [field]: cells },
    }));
  return [
    ...byBay(blockedCells, "cell", "cells"),
    ...byBay(blockedPlugs, "plug", "plugs"),
    ...reserved.map(
      ({ port, stacks }): Entry => ({
        what: `Reserved for ${port}`,
        where: stacksInWords(stacks),
        release: { update: "unreserve", port, stacks },
      }),
    ),
  ];
}

const wordsIn = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

function changeOf(kind: Kind, typed: Typed): [title: string, Change] {
  if (kind === "cells" || kind === "plugs") {
    const cells = wordsIn(typed("cells"));
    return [`Block ${counted(cells.length, kind.slice(0, -1))}`, { update: "block", [kind]: cells }];
  }
  const rows = wordsIn(typed("rows")).map(Number);
  const level = (typed("level") || undefined) as Level | undefined;
  const stacks = [{ bay: Number(typed("bay")), rows: rows.length > 0 ? rows : undefined, level }];
  if (kind === "stacks") return [`Block ${stacksInWords(stacks)}`, { update: "block", stacks }];
  return [`Reserve ${stacksInWords(stacks)} for ${typed("port")}`, { update: "reserve", port: typed("port"), stacks }];
}

function BlockForm({ status, trials }: VoyageDesk): JSX.Element {
  const [kind, setKind] = useState<Kind>("cells");
  return (
    <form class="fields no-print" onSubmit={submitted((typed) => trials.tryChange(...changeOf(kind, typed)))}>
      <Field label="What to do">
        <select value={kind} onChange={({ currentTarget }) => setKind(currentTarget.value as Kind)}>
          {Object.entries(KINDS).map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </select>
      </Field>
      {kind === "cells" || kind === "plugs" ? (
        <Field label="Cells">
          <input name="cells" size={34} required placeholder="0140282 0140284" autocomplete="off" />
        </Field>
      ) : (
        <>
          <Field label="Bay">
            <input name="bay" type="number" min={1} required />
          </Field>
          <Field label="Rows">
            <input name="rows" size={12} pattern="[\d\s,;]*" title="Row numbers, such as 01 03" placeholder="All" />
          </Field>
          <Field label="Level">
            <select name="level">
              <option value="">Deck and hold</option>
              <option value="deck">Deck</option>
              <option value="hold">Hold</option>
            </select>
          </Field>
        </>
      )}
      {kind === "reserve" && (
        <Field label="For port">
          <select name="port">
            <Options of={portsAhead(status)} />
          </select>
        </Field>
      )}
      <button type="submit">Try it</button>
    </form>
  );
}

export function OutOfUse(at: VoyageDesk): JSX.Element {
  const { setup, obstacle, trials } = at;
  const release = ({ where, release: change }: Entry): JSX.Element => (
    <button
      type="button"
      class="link"
      aria-label={`Release ${where}`}
      onClick={() => trials.tryChange(`Release ${where}`, change)}
    >
      Release
    </button>
  );
  return (
    <Card title="Blocked and reserved" note="Cells can also be chosen in an enlarged bay, with “Select many”.">
      <Table
        rows={setup ? entriesOf(setup) : []}
        empty={setup && "Nothing is blocked or reserved."}
        columns={[
          { title: "What", cell: ({ what }) => what },
          { title: "Where", cell: ({ where }) => where },
          ...(obstacle ? [] : [{ title: "Action", cell: release }]),
        ]}
      />
      {!obstacle && <BlockForm {...at} />}
    </Card>
  );
}
