import type { JSX } from "preact";
import type { CraneShift, CraneSplit, WorkBalance } from "../../../model/plan/crane-work.ts";
import type { PlannedCall } from "../../../model/plan/plan.ts";
import { spellsOf } from "../../scene/crane-spells.ts";
import { clock, counted, hours, sentence, two, whole } from "../../wording.ts";
import { Card } from "../card.tsx";
import type { ViewProps } from "../focus.ts";
import { LineChart } from "../line-chart.tsx";
import { Port, Swatch } from "../swatch.tsx";
import { type Column, Table } from "../table.tsx";
import { CraneChart, craneFill } from "./crane-chart.tsx";

const number = <Row,>(title: string, cell: (row: Row) => string): Column<Row> => ({ title, numeric: true, cell });
const hoursOrDash = (value: number | undefined): string => (value === undefined ? "–" : hours(value));

const SHIFT_COLUMNS: Column<CraneShift>[] = [
  {
    title: "Crane",
    cell: ({ crane }) => (
      <span class="port">
        <Swatch of={{ label: "", letter: String(crane), fill: craneFill(crane) }} /> Crane {crane}
      </span>
    ),
  },
  { title: "Bays", cell: ({ bays }) => [...new Set(bays)].map(two).join(", ") },
  number("Moves", ({ moves }) => whole(moves)),
  number("Twin lifts", ({ twinLifts }) => whole(twinLifts)),
  number("Hatch moves", ({ hatchMoves }) => whole(hatchMoves)),
  number("Working", ({ workSeconds }) => clock(workSeconds)),
  number("Travelling", ({ travelSeconds }) => clock(travelSeconds)),
  number("Idle", ({ idleSeconds }) => clock(idleSeconds)),
];

const sum = ({ shifts }: CraneSplit, key: "twinLifts" | "idleSeconds"): number =>
  shifts.reduce((total, shift) => total + shift[key], 0);

const CALL_COLUMNS: Column<PlannedCall>[] = [
  number("Discharged", ({ figures }) => whole(figures.discharged)),
  number("Loaded", ({ figures }) => whole(figures.loaded)),
  number("Restows", ({ figures }) => whole(figures.restows)),
  number("Twin lifts", ({ craneSplit }) => (craneSplit ? whole(sum(craneSplit, "twinLifts")) : "–")),
  number("Hatch moves", ({ hatchMoves }) => (hatchMoves ? whole(hatchMoves.length) : "–")),
  number("Cranes", ({ craneSplit }) => (craneSplit ? whole(craneSplit.shifts.length) : "–")),
  number("Cranes idle", ({ craneSplit }) => (craneSplit ? hours(sum(craneSplit, "idleSeconds") / 3600) : "–")),
  number("Berth time", ({ figures }) => hoursOrDash(figures.berthHours)),
  number("Ideal", ({ figures }) => hoursOrDash(figures.idealHours)),
];

function ChartKey(): JSX.Element {
  return (
    <ul class="chart-key">
      <li>
        <span class="sample" style={{ background: craneFill(1, "off") }} /> Dark: discharging
      </li>
      <li>
        <span class="sample" style={{ background: craneFill(1, "on") }} /> Light: loading
      </li>
      <li>
        <span class="sample hatch" /> Hatch move
      </li>
      <li>
        <span class="sample dotted" /> Idle (down) or travelling (across)
      </li>
      <li>“2: 40” is crane 2, 40 moves</li>
    </ul>
  );
}

function Balance({ balance }: { balance: WorkBalance }): JSX.Element {
  const timed = balance.samples.every(({ seconds }) => seconds !== undefined);
  const inWords = (x: number): string => (timed ? clock(x * 3600) : whole(x));
  const points = balance.samples.map(({ moves, seconds = 0, heelMoment }) => {
    const x = timed ? seconds / 3600 : moves;
    return { x, value: heelMoment, hint: inWords(x) };
  });
  const list = `The work adds an estimated ${balance.worstListDegrees.toFixed(1)}° of list at most.`;
  return (
    <Card
      title="Balance during the work"
      note={`The cargo's heeling moment in tonne-metres, positive to starboard. ${list}`}
    >
      {balance.warning && <p class="notice warn">{sentence(balance.warning)}</p>}
      <LineChart
        title="Heeling moment"
        points={points}
        xFormat={inWords}
        xTitle={timed ? "Hours from berthing" : "Moves done"}
      />
    </Card>
  );
}

export function CraneView({ sailing, focus }: ViewProps): JSX.Element {
  const { plan, voyage, layout } = sailing;
  const call = plan.calls[focus.moment.call];
  if (!call) return <p class="empty">This plan has no calls.</p>;
  const spells = spellsOf(sailing, call);
  const { berthHours, idealHours } = call.figures;
  const late = call.craneSplit?.windowMissedByHours;
  const time = berthHours ? ` in ${hours(berthHours)}, against an ideal of ${hoursOrDash(idealHours)}` : "";
  return (
    <>
      <Card title={`Cranes at ${call.port}`} note={`${counted(call.moves.length, "move")}${time}.`}>
        {late ? <p class="notice warn">The work ends {clock(late * 3600)} h after the berth window.</p> : null}
        {spells.length === 0 ? (
          <p class="empty">
            {call.moves.length === 0
              ? "There is no work at this call."
              : "The moves of this call have no cranes or times."}
          </p>
        ) : (
          <>
            <ChartKey />
            <CraneChart bays={layout.bays} spells={spells} windowHours={voyage.calls[focus.moment.call]?.berthHours} />
            {call.craneSplit && <Table rows={call.craneSplit.shifts} columns={SHIFT_COLUMNS} />}
          </>
        )}
      </Card>
      {call.balance && call.balance.samples.length > 1 && <Balance balance={call.balance} />}
      <Card title="Each call">
        <Table
          rows={plan.calls}
          firstRows={plan.calls.length}
          isCurrent={(row) => row === call}
          columns={[{ title: "Port", cell: ({ port }) => <Port sailing={sailing} port={port} /> }, ...CALL_COLUMNS]}
        />
      </Card>
    </>
  );
}
