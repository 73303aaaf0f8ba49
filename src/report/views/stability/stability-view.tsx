import type { JSX } from "preact";
import type { PlannedCall } from "../../../model/plan.ts";
import type { Stability } from "../../../model/stability.ts";
import type { HullSection } from "../../../model/vessel.ts";
import type { Sailing } from "../../scene/sailing.ts";
import { metres, percent, two, whole } from "../../wording.ts";
import { Card } from "../card.tsx";
import type { ViewProps } from "../focus.ts";
import { LineChart, type Point } from "../line-chart.tsx";
import { Port } from "../swatch.tsx";
import { type Column, Table } from "../table.tsx";

type HullLoad = "shear" | "bending";
const SLACK_M = 1e-3;
const HULL_LOADS = [
  { load: "shear", title: "Shear force", unit: "Tonnes" },
  { load: "bending", title: "Bending moment", unit: "Tonne-metres" },
] as const;

function alongTheHull(sections: HullSection[], stability: Stability, load: HullLoad): Point[] {
  return sections.map(({ lcg, bays, minShear, maxShear, maxBending }, index) => ({
    x: lcg,
    value: stability[load][index] ?? 0,
    min: load === "shear" ? minShear : maxBending && -maxBending,
    max: load === "shear" ? maxShear : maxBending,
    label: bays[0] === undefined ? undefined : two(bays[0]),
  }));
}

/** The largest part of its limit that any section uses. */
function worstUse(points: Point[]): number | undefined {
  const uses = points.flatMap(({ value, min, max }) => {
    const limit = value < 0 ? min : max;
    return limit ? [Math.abs(value / limit)] : [];
  });
  return uses.length > 0 ? Math.max(...uses) : undefined;
}

function Within({ value, min, max }: { value?: number; min?: number; max?: number }): JSX.Element {
  if (value === undefined) return <>–</>;
  const beyond = value < (min ?? -Infinity) - SLACK_M || value > (max ?? Infinity) + SLACK_M;
  return <span class={beyond ? "beyond" : undefined}>{`${beyond ? "! " : ""}${metres(value)}`}</span>;
}

function shipColumns({ voyage }: Sailing): Column<PlannedCall>[] {
  if (!voyage.vessel.hydrostatics) return [];
  const { sections, maxTcg, minGm } = voyage.vessel.hydrostatics;
  const column = (title: string, cell: (stability: Stability) => JSX.Element | string): Column<PlannedCall> => ({
    title,
    numeric: true,
    cell: ({ figures }) => (figures.stability ? cell(figures.stability) : "–"),
  });
  const use = (stability: Stability, load: HullLoad): JSX.Element | string => {
    const share = worstUse(alongTheHull(sections, stability, load));
    return share === undefined ? "–" : <span class={share > 1.005 ? "beyond" : undefined}>{percent(share)}</span>;
  };
  return [
    column("Displacement", ({ displacement }) => `${whole(displacement)} t`),
    column(minGm === undefined ? "GM" : `GM (≥ ${minGm})`, ({ gm }) => <Within value={gm} min={minGm ?? 0} />),
    column("LCG", ({ lcg, minLcg, maxLcg }) => <Within value={lcg} min={minLcg} max={maxLcg} />),
    column("LCG window", ({ minLcg, maxLcg }) => `${minLcg.toFixed(2)} to ${maxLcg.toFixed(2)}`),
    column(maxTcg === undefined ? "TCG" : `TCG (± ${maxTcg})`, ({ tcg }) => (
      <Within value={tcg} min={maxTcg && -maxTcg} max={maxTcg} />
    )),
    column("Shear", (stability) => use(stability, "shear")),
    column("Bending", (stability) => use(stability, "bending")),
  ];
}

function cargoColumns({ voyage }: Sailing): Column<PlannedCall>[] {
  const { cargoLcg, maxCargoTcg } = voyage.rules ?? {};
  return [
    { title: "Cargo", numeric: true, cell: ({ figures }) => `${whole(figures.aboard.tonnes)} t` },
    {
      title: cargoLcg ? `Cargo LCG (${cargoLcg.join(" to ")})` : "Cargo LCG",
      numeric: true,
      cell: ({ figures }) => <Within value={figures.aboard.lcg} min={cargoLcg?.[0]} max={cargoLcg?.[1]} />,
    },
    {
      title: maxCargoTcg === undefined ? "Cargo TCG" : `Cargo TCG (± ${maxCargoTcg})`,
      numeric: true,
      cell: ({ figures }) => <Within value={figures.aboard.tcg} min={maxCargoTcg && -maxCargoTcg} max={maxCargoTcg} />,
    },
  ];
}

function whyUnjudged({ voyage, plan }: Sailing, call: PlannedCall): string | undefined {
  if (voyage.calls[plan.calls.indexOf(call)]?.outlook) return "its loading is not known yet";
  return call.figures.aboard.containers === 0 ? "no cargo is aboard" : undefined;
}

export function StabilityView({ sailing, focus }: ViewProps): JSX.Element {
  const { voyage, plan } = sailing;
  const call = plan.calls[focus.moment.call];
  const excuse = call && whyUnjudged(sailing, call);
  const stability = call?.figures.stability;
  const sections = voyage.vessel.hydrostatics?.sections;
  return (
    <>
      {!sections && (
        <p class="notice warn">The vessel has no hydrostatic data, so GM, shear and bending are not checked.</p>
      )}
      {sections && !stability && (
        <p class="notice">There are no stability figures for the departure from {call?.port}.</p>
      )}
      {call && excuse && (
        <p class="notice">
          The limits do not bind on departure from {call.port}: {excuse}.
        </p>
      )}
      {sections &&
        stability &&
        HULL_LOADS.map(({ load, title, unit }) => {
          const points = alongTheHull(sections, stability, load);
          const use = worstUse(points);
          const note =
            use === undefined
              ? "The vessel gives no limit."
              : `The worst section is at ${percent(use)} of its limit, which is dashed.`;
          return (
            <Card key={load} title={`${title} on departure from ${call.port}`} note={`${unit}. ${note}`}>
              <LineChart title={title} points={points} xTitle="Bay, with the bow to the right" />
            </Card>
          );
        })}
      <Card title="Each departure" note="LCG grows towards the bow, TCG to starboard.">
        <Table
          rows={plan.calls}
          firstRows={plan.calls.length}
          isCurrent={(row) => row === call}
          columns={[
            {
              title: "From",
              cell: (row) => (
                <span class="unbroken">
                  <Port sailing={sailing} port={row.port} />{" "}
                  {whyUnjudged(sailing, row) && <span class="badge">not judged</span>}
                </span>
              ),
            },
            ...shipColumns(sailing),
            ...cargoColumns(sailing),
          ]}
        />
      </Card>
    </>
  );
}
