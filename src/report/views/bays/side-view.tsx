import type { JSX } from "preact";
import { groupBy } from "../../../model/group-by.ts";
import { isForecast } from "../../../model/plan/forecast.ts";
import type { Container } from "../../../model/voyage/container.ts";
import type { Key } from "../../scene/colours.ts";
import { addTo, largestFirst } from "../../scene/grouping.ts";
import { BAY_LENGTH_M, type Bay } from "../../scene/layout.ts";
import { two } from "../../wording.ts";
import { pressable } from "../pressable.ts";
import { hollow } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { Waterline } from "./waterline.tsx";

const PER_METRE = 3.4;
const HALF_WIDTH = 21;
const LEAST_WIDTH = 860;
const STERN = 34;
const BOW = 62;
const HATCH = 4;

interface Block {
  aft: boolean;
  line: number;
  key?: Key;
  isMostlyForecast: boolean;
}

/** For each tier of each 20 ft bay, the colour that most of its rows have. */
function blocksOf({ stow, colouring, isFaded }: Scene, bay: Bay): Block[] {
  return bay.sections.flatMap(({ slots, half }) =>
    [...groupBy(slots, ({ line }) => line)].map(([line, tier]) => {
      const cargo = tier.map(({ id }) => stow.held[id]).filter((one): one is Container => !!one && !isFaded(one));
      const byKey = groupBy(cargo, colouring.keyOf);
      const key = colouring.worstFirst?.find((one) => byKey.has(one)) ?? largestFirst(byKey)[0]?.[0];
      return { aft: half === "aft", line, key, isMostlyForecast: cargo.filter(isForecast).length > cargo.length / 2 };
    }),
  );
}

/** A bay that takes only 20 ft containers, as a grid's does, goes by its odd number. */
function nameOf({ number, sections: [first, second] }: Bay): string {
  return first && !second && !first.title.includes("(") ? first.title : two(number);
}

interface Props {
  scene: Scene;
  current?: number;
  onOpen: (bay: number) => void;
}

/** The ship from starboard, so with her bow to the right. */
export function SideView({ scene, current, onOpen }: Props): JSX.Element {
  const { bays, lines, deckLines } = scene.sailing.layout;
  const tier = lines.length > 12 ? 7.5 : 8.5;
  const length = ((bays.at(-1)?.abaft ?? 0) + BAY_LENGTH_M) * PER_METRE;
  const width = Math.max(LEAST_WIDTH, STERN + length + BOW);
  const aft = (width - length - BOW + STERN) / 2;
  const fore = aft + length;
  const y = (line: number): number => (deckLines > 0 ? 4 : 7) + line * tier + (line < deckLines ? 0 : HATCH);
  const [deck, keel] = [y(deckLines) - HATCH / 2, y(lines.length) + 4];
  const depth = keel - deck;
  const hull = [
    `M${aft - 30} ${deck}H${fore}l8 -7H${fore + 58}`,
    `Q${fore + 26} ${deck + depth * 0.4} ${fore + 24} ${keel - depth * 0.3}`,
    `C${fore + 46} ${keel - depth * 0.35} ${fore + 46} ${keel} ${fore + 16} ${keel}`,
    `H${aft - 2}Q${aft - 8} ${deck + depth * 0.55} ${aft - 28} ${deck + depth * 0.45}z`,
  ];
  return (
    <div class="side-view scrolls">
      <svg class="art" viewBox={`0 0 ${width} ${keel + 17}`} style={{ minWidth: `${width * 0.5}px` }}>
        <title>
          The ship from starboard. Each tier has the colour of {scene.colouring.worstFirst ? "the worst" : "most"} of
          its containers.
        </title>
        <path class="hull" d={hull.join("")} />
        <Waterline scene={scene} at={{ aft: aft - 4, fore: fore + 24, deck, keel, width }} />
        {bays.map((bay) => {
          const centre = fore - (bay.abaft + BAY_LENGTH_M / 2) * PER_METRE;
          const span = (2 * HALF_WIDTH) / bay.sections.length;
          const left = (isAft: boolean): number => (isAft || bay.sections.length === 1 ? centre - HALF_WIDTH : centre);
          const blocks = blocksOf(scene, bay);
          const filled = blocks.filter(({ key }) => key);
          const paths = new Map<string | undefined, string[]>();
          for (const block of blocks) {
            addTo(paths, block.key?.fill, `M${left(block.aft)} ${y(block.line)}h${span}v${tier}h${-span}z`);
          }
          const hollows = blocks
            .filter(({ isMostlyForecast }) => isMostlyForecast)
            .map((block) => hollow({ x: left(block.aft), y: y(block.line), w: span, h: tier }));
          return (
            <g
              key={bay.number}
              class={bay.number === current ? "side-view-bay current" : "side-view-bay"}
              data-bay={bay.number}
              {...pressable(`Bay ${nameOf(bay)}`, () => onOpen(bay.number))}
            >
              <rect class="target" x={centre - HALF_WIDTH - 1.5} y={1} width={2 * HALF_WIDTH + 3} height={keel + 15} />
              {[...paths].map(([fill, boxes]) => (
                <path key={fill} class={fill ? "solid" : "cells"} fill={fill} d={boxes.join("")} />
              ))}
              {hollows.length > 0 && <path class="forecast" d={hollows.join("")} />}
              <text
                class="letters"
                x={filled.map((block) => left(block.aft) + span / 2).join(" ")}
                y={filled.map(({ line }) => y(line) + tier / 2).join(" ")}
              >
                {filled.map(({ key }) => key?.letter).join("")}
              </text>
              <text class="bay-number" x={centre} y={keel + 9}>
                {nameOf(bay)}
              </text>
            </g>
          );
        })}
      </svg>
    </div>
  );
}
