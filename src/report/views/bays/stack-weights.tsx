import type { JSX } from "preact";
import type { Level } from "../../../model/ship/vessel.ts";
import type { Section } from "../../scene/layout.ts";
import { type Load, stackLoads } from "../../scene/stack-weights.ts";
import type { Geometry } from "./geometry.ts";
import type { Scene } from "./scene.ts";

const LINE = 17;
const SLACK_TONNES = 1e-6;

function Gauge({ load, x, y, width }: { load: Load; x: number; y: number; width: number }): JSX.Element | null {
  const { tonnes, limit } = load;
  if (tonnes === undefined) return null;
  const over = limit !== undefined && tonnes > limit + SLACK_TONNES;
  // Whole tonnes would show 90.3 over 90 as "90/90".
  const shown = over && Math.round(tonnes) <= Math.round(limit) ? tonnes.toFixed(1) : Math.round(tonnes);
  return (
    <g class={over ? "gauge over" : "gauge"}>
      {limit !== undefined && <rect class="track" x={x} y={y + 6} width={width} height={2.5} />}
      {limit !== undefined && <rect x={x} y={y + 6} width={width * Math.min(1, tonnes / limit)} height={2.5} />}
      <text x={x + width / 2} y={y}>
        {`${shown}${limit === undefined ? "" : `/${Math.round(limit)}`}${over ? "!" : ""}`}
      </text>
    </g>
  );
}

interface Props {
  scene: Scene;
  section: Section;
  geometry: Geometry;
}

/** Tonnes against the limit: above each deck stack, and under each hold stack. */
export function StackWeights({ scene: { sailing, stow }, section, geometry }: Props): JSX.Element {
  const top: Record<Level, number> = { deck: 8, hold: geometry.y(sailing.layout.lines.length) + 24 };
  const lengths = section.first ? (["20", "40"] as const) : (["20"] as const);
  const levels = new Set(section.bay.columns.map(({ stack }) => stack.level));
  return (
    <g class="stack-weights">
      {[...levels].map((level) =>
        lengths.map((length, line) => (
          <text key={length} class="caption" x={geometry.left / 2 - 1} y={top[level] + line * LINE}>
            {length}′ t
          </text>
        )),
      )}
      {section.bay.columns.map(({ stack, column }) => {
        const loads = stackLoads(sailing, stow, stack, section.half);
        return lengths.map((length, line) => (
          <Gauge
            key={length}
            load={loads[length]}
            x={geometry.x(column) + 4}
            y={top[stack.level] + line * LINE}
            width={geometry.cellWidth - 8}
          />
        ));
      })}
    </g>
  );
}
