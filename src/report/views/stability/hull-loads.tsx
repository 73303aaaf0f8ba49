import type { JSX } from "preact";
import type { Stability } from "../../../model/plan/stability.ts";
import type { HullSection } from "../../../model/ship/vessel.ts";
import { percent, two } from "../../wording.ts";
import { Card } from "../card.tsx";
import { LineChart, type Point } from "../line-chart.tsx";

const either = (limit?: number): Pick<Point, "min" | "max"> => ({ min: limit && -limit, max: limit });

const HULL_LOADS = {
  shear: {
    title: "Shear force",
    unit: "Tonnes",
    limits: (at: HullSection) => ({ min: at.minShear, max: at.maxShear }),
  },
  bending: { title: "Bending moment", unit: "Tonne-metres", limits: (at: HullSection) => either(at.maxBending) },
  torsion: { title: "Torsion", unit: "Tonne-metres", limits: (at: HullSection) => either(at.maxTorsion) },
};
export type HullLoad = keyof typeof HULL_LOADS;

export const BAY_AXIS = "Bay, with the bow to the right";

export function alongTheHull(sections: HullSection[], stability: Stability, load: HullLoad): Point[] {
  const values = stability[load];
  return (values ? sections : []).map((section, index) => ({
    x: section.lcg,
    value: values?.[index] ?? 0,
    ...HULL_LOADS[load].limits(section),
    label: section.bays[0] === undefined ? undefined : two(section.bays[0]),
  }));
}

/** The largest part of its limit that any section uses. */
export function worstUse(points: Point[]): number | undefined {
  const uses = points.flatMap(({ value, min, max }) => {
    const limit = value < 0 ? min : max;
    return limit ? [Math.abs(value / limit)] : [];
  });
  return uses.length > 0 ? Math.max(...uses) : undefined;
}

interface Props {
  sections: HullSection[];
  stability: Stability;
  port: string;
}

export function HullLoads({ sections, stability, port }: Props): JSX.Element {
  const cards = (Object.keys(HULL_LOADS) as HullLoad[]).map((load) => {
    const { title, unit } = HULL_LOADS[load];
    const points = alongTheHull(sections, stability, load);
    if (points.length === 0) return undefined;
    const use = worstUse(points);
    const note =
      use === undefined
        ? "The vessel gives no limit."
        : `The worst section is at ${percent(use)} of its limit, which is dashed.`;
    return (
      <Card key={load} title={`${title} on departure from ${port}`} note={`${unit}. ${note}`}>
        <LineChart title={title} points={points} xTitle={BAY_AXIS} />
      </Card>
    );
  });
  return <>{cards}</>;
}
