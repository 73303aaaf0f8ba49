import type { JSX } from "preact";
import { COST_TERMS, PRESETS, type TermCost } from "../../model/cost-terms.ts";
import { FRAGILITY_TITLE } from "../../model/plan/fragility.ts";
import type { Plan } from "../../model/plan/plan.ts";
import { SHAPE_FIGURES, SHAPE_NAMES, type Shape, shapeValue } from "../../model/plan/shape.ts";
import type { Sailing } from "../scene/sailing.ts";
import { percent } from "../wording.ts";
import { Card } from "./card.tsx";
import type { ViewProps } from "./focus.ts";
import { FragilityTable } from "./fragility-table.tsx";
import { Port } from "./swatch.tsx";
import { type Column, Table } from "./table.tsx";

const AMOUNT = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 1 });
const WEIGHT = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 3 });

/** Marked where it is worse than in any of the real bay plans. */
function Figure({ name, shape }: { name: keyof Shape; shape: Shape }): JSX.Element {
  const { real, better } = SHAPE_FIGURES[name];
  const value = shape[name];
  const beyond = real && (better === "higher" ? value < real[0] : value > real[1]);
  return <span class={beyond ? "beyond" : undefined}>{`${beyond ? "! " : ""}${shapeValue(name, value)}`}</span>;
}

function Overall({ shape }: { shape: Shape }): JSX.Element {
  const realOf = (name: keyof Shape): string =>
    SHAPE_FIGURES[name].real?.map((value) => shapeValue(name, value)).join(" to ") ?? "–";
  return (
    <Table
      rows={SHAPE_NAMES}
      columns={[
        { title: "Figure", cell: (name) => SHAPE_FIGURES[name].label },
        { title: "This plan", numeric: true, cell: (name) => <Figure name={name} shape={shape} /> },
        { title: "Meaning", cell: (name) => SHAPE_FIGURES[name].meaning },
        { title: "Better", cell: (name) => SHAPE_FIGURES[name].better },
        { title: "Real stows of large ships", numeric: true, cell: realOf },
      ]}
    />
  );
}

function ByDeparture({ sailing }: { sailing: Sailing }): JSX.Element | null {
  const rows = sailing.plan.calls.flatMap(({ port, figures: { shape } }) => (shape ? [{ port, shape }] : []));
  if (rows.length < 2) return null;
  const figures = SHAPE_NAMES.map(
    (name): Column<(typeof rows)[number]> => ({
      title: SHAPE_FIGURES[name].label,
      numeric: true,
      cell: ({ shape }) => <Figure name={name} shape={shape} />,
    }),
  );
  return (
    <Card title="At each departure that loads">
      <Table
        rows={rows}
        columns={[{ title: "Leaving", cell: ({ port }) => <Port sailing={sailing} port={port} /> }, ...figures]}
      />
    </Card>
  );
}

function Cost({ plan: { cost = [], search } }: { plan: Plan }): JSX.Element {
  const total = cost.reduce((sum, term) => sum + term.cost, 0);
  const preset = search && ` under the preset “${PRESETS[search.preset ?? "balanced"].label}”`;
  const note = `${AMOUNT.format(total)} in all${preset ?? ""}. This is the search's own count, of the calls that it could still change, in units of one restow. Terms of shape add up over the departures, some of which count only in part.`;
  return (
    <Card title="Cost" note={cost.length > 0 && note}>
      <Table<TermCost>
        rows={cost.filter(({ amount }) => amount !== 0).sort((a, b) => b.cost - a.cost)}
        firstRows={cost.length}
        empty="This plan states no cost."
        columns={[
          { title: "Term", cell: ({ term }) => COST_TERMS[term].label },
          { title: "Amount", numeric: true, cell: ({ amount }) => AMOUNT.format(amount) },
          { title: "Counted in", cell: ({ term }) => COST_TERMS[term].unit },
          { title: "Each", numeric: true, cell: ({ weight }) => WEIGHT.format(weight) },
          { title: "Cost", numeric: true, cell: (term) => term.cost.toFixed(1) },
          { title: "Share", numeric: true, cell: (term) => percent(total > 0 ? term.cost / total : 0) },
        ]}
      />
    </Card>
  );
}

/** How good a legal plan is. */
export function ShapeView({ sailing }: ViewProps): JSX.Element {
  const { shape, fragility } = sailing.plan;
  return (
    <>
      <Card
        title="Shape of the stow"
        note="A block is the stacks of one bay on, or under, the same hatch covers. A figure marked ! is worse than in the real stows, and breaks no rule."
      >
        {shape ? <Overall shape={shape} /> : <p class="empty">No call loads anything.</p>}
      </Card>
      <Cost plan={sailing.plan} />
      {fragility && (
        <Card title={FRAGILITY_TITLE}>
          <FragilityTable fragility={fragility} />
        </Card>
      )}
      <ByDeparture sailing={sailing} />
    </>
  );
}
