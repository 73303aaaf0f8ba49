import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { lashingFigures } from "../../../checks/stability/lashing.ts";
import { afloatAt, lashingBasis } from "../../scene/afloat.ts";
import { portOf, type Sailing } from "../../scene/sailing.ts";
import { stowAt } from "../../scene/stow.ts";
import { counted, percent, two, whole } from "../../wording.ts";
import { Card } from "../card.tsx";
import { LineChart, type Point } from "../line-chart.tsx";
import { BAY_AXIS } from "./hull-loads.tsx";

/** The most strained deck stack of each bay. */
export function LashingLoads({ sailing, call }: { sailing: Sailing; call: number }): JSX.Element | null {
  const afloat = useMemo(() => afloatAt(sailing, stowAt(sailing, { call, at: "departure" })), [sailing, call]);
  const strains = [...afloat.strains.values()].sort((a, b) => b.use - a.use);
  if (strains.length === 0) return null;
  const points = sailing.layout.bays.map(({ number, abaft }): Point => {
    const worst = strains.find(({ stack }) => stack.bay === number);
    const hint = worst && `Bay ${two(number)}, row ${two(worst.stack.row)}, ${worst.governs}`;
    return { x: -abaft, value: worst?.use ?? 0, max: 1, label: two(number), hint };
  });
  const { stacks, beyond } = lashingFigures(strains);
  const count = `${whole(beyond)} of ${counted(stacks, "deck stack")} past a limit; the worst of each bay is drawn.`;
  return (
    <Card
      title={`Lashing load on departure from ${portOf(sailing, call)}`}
      note={`${count} ${lashingBasis(sailing, afloat)}`}
    >
      <LineChart title="Lashing load" points={points} xTitle={BAY_AXIS} format={percent} />
    </Card>
  );
}
