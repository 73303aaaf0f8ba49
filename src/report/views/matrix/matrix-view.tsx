import type { JSX } from "preact";
import type { MatrixStep, VoyageMatrix } from "../../../model/plan/matrix.ts";
import { portKey } from "../../scene/colours.ts";
import type { Sailing } from "../../scene/sailing.ts";
import { hours, percent, sentence, whole } from "../../wording.ts";
import { Card } from "../card.tsx";
import type { ViewProps } from "../focus.ts";
import { LineChart, type Point } from "../line-chart.tsx";
import { Port, Swatch } from "../swatch.tsx";
import { Table } from "../table.tsx";

const STEP_NAMES: Record<MatrixStep["kind"], string> = { arrive: "Arrive", discharge: "Discharge", load: "Load" };

function Grid({ sailing, matrix }: { sailing: Sailing; matrix: VoyageMatrix }): JSX.Element {
  const { ports, steps, stretches } = matrix;
  const destinations = [...ports, undefined]
    .map((port, call) => ({ port, call, key: port === undefined ? undefined : portKey(sailing.colourings, port) }))
    .filter(({ call }) => steps.some(({ to }) => to[call]?.containers));
  const isRisky = (step: MatrixStep): boolean =>
    step.kind === "load" && stretches.some(({ call, kind }) => call === step.call && kind === "risky");
  return (
    <div class="scrolls">
      <table class="matrix">
        <thead>
          <tr>
            <th scope="col">Step</th>
            {destinations.map(({ port, call, key }) => (
              <th key={call} scope="col" class="number">
                {key && <Swatch of={key} />}
                <br />
                {port ?? "Beyond"}
              </th>
            ))}
            {["Total", "Share", "Work", "Free TEU", "Full"].map((title) => (
              <th key={title} scope="col" class="number">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {steps.map((step) => (
            <tr key={step.kind + step.call} class={step.kind}>
              <th scope="row">
                {STEP_NAMES[step.kind]} {step.port} {isRisky(step) && <span class="badge warn">risky</span>}
              </th>
              {destinations.map(({ call, key }) => {
                const count = step.to[call]?.containers ?? 0;
                const tinted = count > 0 && key && step.kind !== "discharge";
                return (
                  <td
                    key={call}
                    class="number"
                    style={tinted ? { background: `color-mix(in srgb, ${key.fill} 45%, white)` } : {}}
                  >
                    {count > 0 && whole(count)}
                  </td>
                );
              })}
              <td class="number total">{whole(step.total.containers)}</td>
              <td class="number">{step.share !== undefined && percent(step.share)}</td>
              <td class="number">{step.hours !== undefined && hours(step.hours)}</td>
              <td class={step.freeTeu < 0 ? "number beyond" : "number"}>{whole(step.freeTeu)}</td>
              <td class="number">{percent(step.fill)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const STEP_OFFSET: Record<MatrixStep["kind"], number> = { arrive: -0.4, discharge: -0.2, load: 0 };

function fillTrend({ steps }: VoyageMatrix): Point[] {
  return steps.map(({ kind, call, port, fill }, index) => ({
    x: call + STEP_OFFSET[kind],
    value: fill,
    max: 1,
    label: steps[index + 1]?.call === call ? undefined : port,
    hint: `${STEP_NAMES[kind]} ${port}`,
  }));
}

export function MatrixView({ sailing }: ViewProps): JSX.Element {
  const { matrix } = sailing.plan;
  if (!matrix) return <p class="empty">This plan has no voyage matrix.</p>;
  const { teu, plugs } = matrix.capacity;
  return (
    <>
      {matrix.overbooked.map(({ message }) => (
        <p key={message} class="notice warn">
          {sentence(message)}
        </p>
      ))}
      <Card
        title="Voyage matrix"
        note={`Containers booked, by destination. The ship takes ${whole(teu)} TEU and has ${whole(plugs)} reefer plugs.`}
      >
        <Grid sailing={sailing} matrix={matrix} />
      </Card>
      <Card title="How full the ship is" note="The part of her slots in use after each discharge and each loading.">
        <LineChart title="Fill trend" points={fillTrend(matrix)} format={percent} />
      </Card>
      <Card
        title="Stretches"
        note="A loading is risky when it goes further than cargo still aboard, which it could bury."
      >
        <Table
          rows={matrix.stretches}
          empty="Nothing is loaded on this voyage."
          columns={[
            { title: "Loading at", cell: ({ port }) => <Port sailing={sailing} port={port} /> },
            {
              title: "Stretch",
              cell: ({ kind }) => <span class={`badge ${kind === "good" ? "good" : "warn"}`}>{kind}</span>,
            },
            { title: "Why", cell: ({ message }) => sentence(message) },
          ]}
        />
      </Card>
    </>
  );
}
