// The figures of every departure, against their limits.
import type { JSX } from "preact";
import { hasTanks } from "../../../model/plan/ballast.ts";
import type { PlannedCall } from "../../../model/plan/plan.ts";
import { CODE_MIN_GM, type Stability } from "../../../model/plan/stability.ts";
import type { Sailing } from "../../scene/sailing.ts";
import { metres, percent, whole } from "../../wording.ts";
import { Card } from "../card.tsx";
import { Port } from "../swatch.tsx";
import { type Column, Table } from "../table.tsx";
import { alongTheHull, type HullLoad, worstUse } from "./hull-loads.tsx";

const SLACK_M = 1e-3;
const DRAUGHT_SLACK_M = 0.005;

function Marked({ beyond, text }: { beyond: boolean; text: string }): JSX.Element {
  return <span class={beyond ? "beyond" : undefined}>{`${beyond ? "! " : ""}${text}`}</span>;
}

function Within({ value, min, max }: { value?: number; min?: number; max?: number }): JSX.Element {
  if (value === undefined) return <>–</>;
  return (
    <Marked beyond={value < (min ?? -Infinity) - SLACK_M || value > (max ?? Infinity) + SLACK_M} text={metres(value)} />
  );
}

function Use({ share }: { share?: number }): JSX.Element {
  return share === undefined ? <>–</> : <Marked beyond={share > 1.005} text={percent(share)} />;
}

function column(
  title: string,
  cell: (stability: Stability, call: PlannedCall) => JSX.Element | string,
): Column<PlannedCall> {
  return { title, numeric: true, cell: (call) => (call.figures.stability ? cell(call.figures.stability, call) : "–") };
}

function gmTitle(minGm?: number, maxGm?: number): string {
  if (maxGm === undefined) return minGm === undefined ? "GM" : `GM (≥ ${minGm})`;
  return minGm === undefined ? `GM (≤ ${maxGm})` : `GM (${minGm} to ${maxGm})`;
}

function shipColumns({ voyage }: Sailing): Column<PlannedCall>[] {
  if (!voyage.vessel.hydrostatics) return [];
  const { sections, maxTcg, minGm, maxGm } = voyage.vessel.hydrostatics;
  const use = (title: string, load: HullLoad): Column<PlannedCall> =>
    column(title, (stability) => <Use share={worstUse(alongTheHull(sections, stability, load))} />);
  return [
    column("Displacement", ({ displacement }) => `${whole(displacement)} t`),
    column(gmTitle(minGm, maxGm), ({ gm }) => (
      <Within value={gm} min={Math.max(0, minGm ?? CODE_MIN_GM)} max={maxGm} />
    )),
    column("LCG", ({ lcg, minLcg, maxLcg }) => <Within value={lcg} min={minLcg} max={maxLcg} />),
    column("LCG window", ({ minLcg, maxLcg }) => `${minLcg.toFixed(2)} to ${maxLcg.toFixed(2)}`),
    column(maxTcg === undefined ? "TCG" : `TCG (± ${maxTcg})`, ({ tcg }) => (
      <Within value={tcg} min={maxTcg && -maxTcg} max={maxTcg} />
    )),
    use("Shear", "shear"),
    use("Bending", "bending"),
    ...(sections.some(({ maxTorsion }) => maxTorsion) ? [use("Torsion", "torsion")] : []),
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

function draughtColumns({ voyage, plan }: Sailing): Column<PlannedCall>[] {
  const { perpendiculars, propeller } = voyage.vessel.hydrostatics ?? {};
  if (!perpendiculars) return [];
  const limitAt = (call: PlannedCall): number => {
    const ports = voyage.calls.slice(plan.calls.indexOf(call)).slice(0, 2);
    return Math.min(...ports.map(({ maxDraught = Infinity }) => maxDraught));
  };
  const end = (title: string, key: "draughtAft" | "draughtFore"): Column<PlannedCall> =>
    column(title, (stability, call) => <Within value={stability[key]} max={limitAt(call) + DRAUGHT_SLACK_M} />);
  const { preferredTrim } = voyage;
  const needed = propeller?.immersion ?? 1;
  const immersion = column(`Propeller (≥ ${percent(needed)})`, ({ propellerImmersion: share = 0 }) => (
    <Marked beyond={share < needed - SLACK_M} text={percent(share)} />
  ));
  return [
    end("Draught aft", "draughtAft"),
    end("Draught fore", "draughtFore"),
    column("Ports allow", (_, call) => (limitAt(call) < Infinity ? metres(limitAt(call)) : "–")),
    column(preferredTrim === undefined ? "Trim" : `Trim (${preferredTrim} preferred)`, ({ trim }) => (
      <Within value={trim} />
    )),
    ...(propeller ? [immersion] : []),
  ];
}

function seaColumns({ voyage: { vessel } }: Sailing): Column<PlannedCall>[] {
  const ballast = (
    title: string,
    cell: (figures: NonNullable<PlannedCall["figures"]["ballast"]>) => string,
  ): Column<PlannedCall> => ({
    title,
    numeric: true,
    cell: ({ figures }) => (figures.ballast ? cell(figures.ballast) : "–"),
  });
  const criteria = column("GZ criteria", ({ criteria = [] }) => {
    const met = criteria.filter((criterion) => criterion.met).length;
    return <Marked beyond={met < criteria.length} text={`${met} of ${criteria.length}`} />;
  });
  const tanks = [
    ballast("Ballast", ({ tonnes }) => `${whole(tonnes)} t`),
    ballast("Pumped", ({ pumpedTonnes }) => `${whole(pumpedTonnes)} t`),
    ballast("Slack tanks", ({ slackTanks }) => whole(slackTanks)),
  ];
  const lashing: Column<PlannedCall> = {
    title: "Lashing",
    numeric: true,
    cell: ({ figures }) => <Use share={figures.lashing?.worst} />,
  };
  return [
    ...(hasTanks(vessel) ? tanks : []),
    ...(vessel.hydrostatics?.angles ? [criteria] : []),
    ...(vessel.lashing ? [lashing] : []),
  ];
}

export function whyUnjudged({ voyage, plan }: Sailing, call: PlannedCall): string | undefined {
  if (voyage.calls[plan.calls.indexOf(call)]?.outlook) return "its loading is not known yet";
  return call.figures.aboard.containers === 0 ? "no cargo is aboard" : undefined;
}

export function Departures({ sailing, current }: { sailing: Sailing; current?: PlannedCall }): JSX.Element {
  const { calls } = sailing.plan;
  const from: Column<PlannedCall> = {
    title: "From",
    cell: (row) => (
      <span class="unbroken">
        <Port sailing={sailing} port={row.port} /> {whyUnjudged(sailing, row) && <span class="badge">not judged</span>}
      </span>
    ),
  };
  const tableOf = (columns: Column<PlannedCall>[]): JSX.Element => (
    <Table rows={calls} firstRows={calls.length} isCurrent={(row) => row === current} columns={[from, ...columns]} />
  );
  const atSea = [...draughtColumns(sailing), ...seaColumns(sailing)];
  return (
    <>
      <Card title="Each departure" note="LCG grows towards the bow, TCG to starboard.">
        {tableOf([...shipColumns(sailing), ...cargoColumns(sailing)])}
      </Card>
      {atSea.length > 0 && (
        <Card
          title="Each passage"
          note="Trim is negative by the stern. Lashing is the worst stack's share of its limit."
        >
          {tableOf(atSea)}
        </Card>
      )}
    </>
  );
}
