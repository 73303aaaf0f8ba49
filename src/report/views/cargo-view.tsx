import type { JSX } from "preact";
import { groupBy } from "../../model/group-by.ts";
import { isForecast } from "../../model/plan/forecast.ts";
import type { Container } from "../../model/voyage/container.ts";
import { largestFirst } from "../scene/grouping.ts";
import type { Sailing } from "../scene/sailing.ts";
import { sentence, whole } from "../wording.ts";
import { Card } from "./card.tsx";
import { hazards, instructions, overhangs, weightInTonnes } from "./cargo-words.ts";
import type { ViewProps } from "./focus.ts";
import { ForecastCargo } from "./forecast-cargo.tsx";
import { ContainerLink } from "./links.tsx";
import { RestowBlocks } from "./restow-blocks.tsx";
import { Port } from "./swatch.tsx";
import { type Column, Table } from "./table.tsx";
import { UnusableCells } from "./unusable-cells.tsx";

type Props = Pick<ViewProps, "sailing" | "go">;

const code = (text: string | undefined): JSX.Element => <span class="code">{text ?? "–"}</span>;

function containerColumns<Row extends Container>({ sailing, go }: Props): Column<Row>[] {
  return [
    { title: "Container", cell: ({ id }) => <ContainerLink sailing={sailing} go={go} id={id} at={[]} /> },
    { title: "From", cell: ({ from }) => from && <Port sailing={sailing} port={from} /> },
    { title: "To", cell: ({ to }) => <Port sailing={sailing} port={to} /> },
    { title: "Type", cell: ({ type, typeAssumed }) => (typeAssumed ? `${type} (assumed)` : type) },
    { title: "Weight", numeric: true, cell: weightInTonnes },
  ];
}

const BOOKED: Column<Container & { reason: string }> = {
  title: "Status",
  cell: ({ forecast }) => (forecast ? "Forecast" : "Booked"),
};

function LeftAshore({ sailing, go }: Props): JSX.Element {
  const rows = sailing.plan.calls
    .flatMap(({ leftAshore }) => leftAshore)
    .flatMap(({ container: id, reason }) => {
      const container = sailing.containers.get(id);
      return container ? [{ ...container, reason }] : [];
    })
    .sort((a, b) => Number(isForecast(a)) - Number(isForecast(b)));
  const reasons = largestFirst(groupBy(rows, ({ reason }) => reason)).slice(0, 5);
  return (
    <Card title="Left ashore" note={reasons.map(([reason, own]) => `${whole(own.length)}: ${reason}`).join(" · ")}>
      <Table
        rows={rows}
        empty="Nothing is left ashore."
        columns={[
          ...containerColumns<(typeof rows)[number]>({ sailing, go }),
          ...(rows.some(isForecast) ? [BOOKED] : []),
          { title: "Why", cell: ({ reason }) => sentence(reason) },
        ]}
      />
    </Card>
  );
}

function Restows(props: Props): JSX.Element {
  const { sailing } = props;
  const rows = sailing.plan.calls.flatMap(({ port, figures }, call) =>
    (figures.restowCauses ?? []).map((restow) => ({ port, call, restow })),
  );
  const putBack = (id: string, call: number): string | undefined =>
    sailing.steps.get(id)?.find((step) => step.call === call && step.move.kind === "restow-on")?.move.cell;
  return (
    <Card title="Restows">
      <Table
        rows={rows}
        empty="No container is restowed."
        columns={[
          {
            title: "Container",
            cell: ({ restow, call }) => (
              <ContainerLink {...props} id={restow.container} at={[{ call, at: "arrival" }]} />
            ),
          },
          { title: "At", cell: ({ port }) => <Port sailing={sailing} port={port} /> },
          { title: "Off", cell: ({ restow }) => code(restow.cell) },
          { title: "Back on", cell: ({ restow, call }) => code(putBack(restow.container, call)) },
          {
            title: "What it blocks",
            cell: ({ restow, call }) => <RestowBlocks {...props} restow={restow} call={call} />,
          },
        ]}
      />
    </Card>
  );
}

function Overstows(props: Props): JSX.Element {
  const link = (id: string): JSX.Element => <ContainerLink {...props} id={id} at={[{ call: 0, at: "departure" }]} />;
  return (
    <Card title="Overstows" note="Restows that this bay plan forces at later ports.">
      <Table
        rows={props.sailing.plan.overstows ?? []}
        empty="No container stands in the way of one that leaves earlier."
        columns={[
          { title: "Container", cell: ({ container }) => link(container) },
          { title: "Cell", cell: ({ cell }) => code(cell) },
          { title: "Blocks", cell: ({ blocks }) => link(blocks) },
          { title: "At", cell: ({ port }) => <Port sailing={props.sailing} port={port} /> },
        ]}
      />
    </Card>
  );
}

const firstCell = ({ steps }: Sailing, { id, cell }: Container): string | undefined =>
  cell ?? steps.get(id)?.[0]?.move.cell;

const SPECIAL: [string, (container: Container) => string][] = [
  ["Dangerous goods", hazards],
  ["Out of gauge", overhangs],
  ["Pins and stowage instructions", instructions],
];

/** The containers that need a planner's eye. */
export function CargoView({ sailing, go }: ViewProps): JSX.Element {
  const props = { sailing, go };
  const all = [...sailing.containers.values()];
  return (
    <>
      <ForecastCargo sailing={sailing} />
      <LeftAshore {...props} />
      <Restows {...props} />
      {sailing.plan.overstows && <Overstows {...props} />}
      {SPECIAL.map(([title, describe]) => (
        <Card key={title} title={title}>
          <Table
            rows={all.filter(describe)}
            empty="None on this voyage."
            columns={[
              ...containerColumns(props),
              { title: "Cell", cell: (container) => code(firstCell(sailing, container)) },
              { title: "Particulars", cell: (container) => sentence(describe(container)) },
            ]}
          />
        </Card>
      ))}
      <UnusableCells {...props} />
    </>
  );
}
