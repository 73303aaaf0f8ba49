import type { JSX } from "preact";
import type { Criterion, Stability } from "../../../model/plan/stability.ts";
import { sentence, whole } from "../../wording.ts";
import { Card } from "../card.tsx";
import { LineChart } from "../line-chart.tsx";
import { Table } from "../table.tsx";

function amount(value: number, unit: Criterion["unit"]): string {
  return unit === "degrees" ? `${value.toFixed(1)}°` : `${value.toFixed(unit === "m" ? 2 : 3)} ${unit}`;
}

function noteOf({ weather, floodingAngle }: Stability): string {
  return [
    "Metres, with free surfaces and her list.",
    weather && `The dashed line is a gust's lever, on a side of ${whole(weather.windArea)} m².`,
    weather && `She rolls ${weather.rollAngle.toFixed(0)}° in ${weather.rollPeriod.toFixed(0)} s.`,
    floodingAngle && `She floods at ${floodingAngle.toFixed(0)}°.`,
  ]
    .filter(Boolean)
    .join(" ");
}

interface Props {
  angles: number[];
  stability: Stability;
  port: string;
}

/** The GZ curve, and the IS Code's criteria on it. */
export function RightingLever({ angles, stability, port }: Props): JSX.Element | null {
  const { gz, criteria = [], weather, tcg = 0 } = stability;
  if (!gz) return null;
  const tabled = angles.map((x, index) => ({ x, value: gz[index] ?? 0 }));
  const points = (angles[0] === 0 ? tabled : [{ x: 0, value: -Math.abs(tcg) }, ...tabled]).map((point) => ({
    ...point,
    hint: `${point.x}°`,
    guide: weather?.gustLever,
  }));
  return (
    <Card title={`Righting lever GZ on departure from ${port}`} note={noteOf(stability)}>
      <LineChart
        title="Righting lever"
        points={points}
        xTitle="Heel"
        xFormat={(x) => `${x}°`}
        format={(gz) => gz.toFixed(2)}
      />
      <Table
        rows={criteria}
        empty="The cross curves end too soon for the criteria of the IS Code."
        columns={[
          { title: "Criterion of the IS Code", cell: ({ name }) => sentence(name) },
          { title: "She has", numeric: true, cell: ({ value, unit }) => amount(value, unit) },
          {
            title: "Limit",
            numeric: true,
            cell: ({ min, max = 0, unit }) => (min === undefined ? `≤ ${amount(max, unit)}` : `≥ ${amount(min, unit)}`),
          },
          { title: "Met", cell: ({ met }) => (met ? "Yes" : <span class="beyond">! No</span>) },
        ]}
      />
    </Card>
  );
}
