import type { JSX } from "preact";
import { whole } from "../wording.ts";
import { linear, polyline, ticks } from "./axes.ts";

export interface Point {
  x: number;
  value: number;
  min?: number;
  max?: number;
  /** Dashed like a limit, but only to compare with. */
  guide?: number;
  label?: string;
  /** Shown on hover. */
  hint?: string;
}

interface Props {
  title: string;
  points: Point[];
  xTitle?: string;
  /** Labels the axis at round numbers, not at the points. */
  xFormat?: (x: number) => string;
  format?: (value: number) => string;
}

const [WIDTH, HEIGHT] = [1100, 210];
const MARGIN = { left: 76, right: 28, top: 10, bottom: 36 };
const LABEL_CHARACTER = 7.5;

/** A value along an axis, between dashed limits. A point beyond its limit is larger and red. */
export function LineChart({ title, points, xTitle, xFormat, format = whole }: Props): JSX.Element {
  const all = points.flatMap(({ value, min, max }) => [value, min ?? 0, max ?? 0]);
  const [low, high] = [Math.min(0, ...all), Math.max(0, ...all)];
  const along = points.map((point) => point.x);
  const x = linear([Math.min(...along), Math.max(...along)], [MARGIN.left + 12, WIDTH - MARGIN.right]);
  const y = linear([low, high], [HEIGHT - MARGIN.bottom, MARGIN.top]);
  const line = (key: "value" | "min" | "max" | "guide"): string =>
    polyline(points.flatMap((point) => (point[key] === undefined ? [] : [[x(point.x), y(point[key])]])));

  const marks =
    xFormat && ticks(Math.min(...along), Math.max(...along), 12).map((at) => ({ x: at, label: xFormat(at) }));
  const labelled: Pick<Point, "x" | "label">[] = [];
  for (const point of marks ?? points) {
    const last = labelled.at(-1);
    const room = !last || Math.abs(x(point.x) - x(last.x)) > ((point.label?.length ?? 0) + 1) * LABEL_CHARACTER;
    if (point.label && room) labelled.push(point);
  }
  return (
    <svg class="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={title}>
      {ticks(low, high, 5).map((value) => (
        <g key={value}>
          <path class={value === 0 ? "axis" : "rule-line"} d={`M${MARGIN.left} ${y(value)}H${WIDTH - 8}`} />
          <text class="end" x={MARGIN.left - 8} y={y(value)}>
            {format(value)}
          </text>
        </g>
      ))}
      <path class="area" d={`${line("value")}V${y(0)}H${x(along[0] ?? 0)}z`} />
      <path class="limit" d={line("min") + line("max") + line("guide")} />
      <path class="value" d={line("value")} />
      {points.map((point, index) => {
        const beyond = point.value > (point.max ?? Infinity) || point.value < (point.min ?? -Infinity);
        return (
          <circle
            key={index}
            class={beyond ? "beyond" : "point"}
            cx={x(point.x)}
            cy={y(point.value)}
            r={beyond ? 6 : 3}
          >
            <title>{[point.hint ?? point.label, format(point.value)].filter(Boolean).join(": ")}</title>
          </circle>
        );
      })}
      {labelled.map((point) => (
        <text key={point.x} x={x(point.x)} y={HEIGHT - MARGIN.bottom + 14}>
          {point.label}
        </text>
      ))}
      <text class="caption" x={(WIDTH + MARGIN.left) / 2} y={HEIGHT - 6}>
        {xTitle}
      </text>
    </svg>
  );
}
