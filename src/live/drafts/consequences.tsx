// What a draft does to the plan, figure by figure.

import type { ComponentChildren, JSX } from "preact";
import { groupBy } from "../../model/group-by.ts";
import { headlineOf } from "../../model/plan/headline.ts";
import { largestFirst } from "../../report/scene/grouping.ts";
import { type Column, Table } from "../../report/views/table.tsx";
import { counted, hours, ruleName, sentence, whole } from "../../report/wording.ts";
import type { CallOutcome, DraftAnswer, LegRoom, Outcome } from "../../service/answers.ts";
import { Details } from "../desk/notices.tsx";
import { change, Differences } from "./differences.tsx";

const NAMED = 3;

type Figures = Partial<CallOutcome & LegRoom>;
type Figure = Exclude<keyof Figures, "port" | "from" | "to" | "call">;

const FIGURES: [Figure, string, (value: number) => string][] = [
  ["restows", "Restows", whole],
  ["leftAshore", "Ashore", whole],
  ["berthHours", "Berth, h", (value) => value.toFixed(1)],
  ["gm", "GM, m", (value) => value.toFixed(2)],
  ["draught", "Draught, m", (value) => value.toFixed(2)],
  ["ballastTonnes", "Ballast, t", whole],
  ["teu", "Free TEU", whole],
  ["tonnes", "Free t", whole],
  ["plugs", "Free plugs", whole],
];

/** Calls are paired by port and visit, since the draft may have another rotation. */
function byVisit({ calls, room }: Outcome): Map<string, Figures> {
  return new Map(
    calls.map((call, index) => {
      const visit = calls.slice(0, index).filter(({ port }) => port === call.port).length;
      return [`${visit} ${call.port}`, { ...room.find((leg) => leg.call === index + 1), ...call }];
    }),
  );
}

function ByCall({ before, after }: DraftAnswer): JSX.Element {
  const earlier = byVisit(before);
  const rows = [...byVisit(after)].map(([visit, now]) => ({ now, was: earlier.get(visit) }));
  const columns = FIGURES.filter(([figure]) => rows.some(({ now }) => now[figure] !== undefined)).map(
    ([figure, title, write]): Column<(typeof rows)[number]> => ({
      title,
      numeric: true,
      cell(row) {
        const [was, now = "–"] = [row.was?.[figure], row.now[figure]].map((value) =>
          value === undefined ? value : write(value),
        );
        if (was === undefined || was === now) return now;
        return (
          <span class="changed">
            <span>{was} →</span> <strong>{now}</strong>
          </span>
        );
      },
    }),
  );
  return (
    <Table
      rows={rows}
      firstRows={rows.length}
      columns={[{ title: "Leaving", cell: ({ now }) => now.port }, ...columns]}
    />
  );
}

function Tile({ label, tone, children }: { label: string; tone?: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`tile ${tone ?? ""}`}>
      <span class="tile-label">{label}</span>
      <span class="tile-value">{children}</span>
    </div>
  );
}

function Totals({ before, after, added, fitted, differenceCount }: DraftAnswer): JSX.Element {
  const figure = (
    label: string,
    name: "restows" | "leftAshore" | "berthHours",
    write: (value: number) => string,
  ): JSX.Element => (
    <Tile label={label} tone={after[name] > before[name] && name !== "berthHours" ? "warn" : undefined}>
      {change(write(before[name]), write(after[name]))}
    </Tile>
  );
  return (
    <div class="totals">
      {added > 0 && (
        <Tile label="Fits" tone={fitted < added ? "warn" : "good"}>
          {whole(fitted)} of {whole(added)}
        </Tile>
      )}
      <Tile label="Plan" tone={headlineOf(after).tone}>
        {change(headlineOf(before).label, headlineOf(after).label)}
      </Tile>
      {figure("Restows", "restows", whole)}
      {figure("Left ashore", "leftAshore", whole)}
      {after.berthHours > 0 && figure("Berth time", "berthHours", hours)}
      <Tile label="Changes">{whole(differenceCount)}</Tile>
    </div>
  );
}

function ashoreLines({ leftAshore }: DraftAnswer): string[] {
  return largestFirst(groupBy(leftAshore, ({ port, reason }) => `at ${port}: ${reason}`)).map(([why, all]) => {
    const names = all.slice(0, NAMED).map(({ container }) => container);
    return `${counted(all.length, "container")} ${why} (${names.join(", ")}${all.length > NAMED ? ", …" : ""})`;
  });
}

export function Consequences({ draft }: { draft: DraftAnswer }): JSX.Element {
  const { after, differences, differenceCount } = draft;
  const faults = after.faults.map(({ rule, message }) => `${ruleName(rule)}: ${sentence(message)}`);
  const ashore = ashoreLines(draft);
  return (
    <>
      <Totals {...draft} />
      <Details tone="bad" title="Faults" lines={faults} />
      <Details tone="warn" title="Cautions" lines={after.cautions?.map(sentence)} />
      <Details tone="warn" title="Reasons that more is left ashore" lines={ashore} />
      <ByCall {...draft} />
      {after.calls.every(({ gm }) => gm === undefined) && (
        <p class="note">The profile gives no GM. Free tonnes are what the stacks can bear.</p>
      )}
      <h3>Cells</h3>
      <Differences differences={differences} count={differenceCount} firstRows={8} />
    </>
  );
}
