import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Layout, Section, Slot } from "../../scene/layout.ts";
import { two } from "../../wording.ts";
import type { Geometry } from "./geometry.ts";
import { type Box, cross, dash, frame, MARKS, stripes } from "./marks.ts";
import type { Scene } from "./scene.ts";

interface Props {
  scene: Scene;
  section: Section;
  geometry: Geometry;
}

type Tone = "pale" | "solid";
const TONES: Tone[] = ["pale", "solid"];

/** A slot on paper: it is the same at every call. */
interface Drawn {
  slot: Slot;
  box: Box;
  outline: string;
}

/** Gathers cells that look alike into one path, and letters into one text: a ship has 17,000 slots. */
function gather({ sailing, stow, colouring, isFaded }: Scene, section: Section, drawn: Drawn[]) {
  const fills: Record<Tone, Map<string, string>> = { solid: new Map(), pale: new Map() };
  const letters = { solid: { x: "", y: "", text: "" }, pale: { x: "", y: "", text: "" } };
  const signs = new Map<string, string>();
  const add = (paths: Map<string, string>, key: string, path: string): unknown =>
    paths.set(key, (paths.get(key) ?? "") + path);
  for (const { slot, box, outline } of drawn) {
    const container = stow.held[slot.id];
    if (!container) {
      if (stow.lost.has(slot.id)) add(signs, "lost", stripes(box));
      else if (stow.blocked.has(slot.id)) add(signs, "blocked", outline);
      else if (stow.reserved.has(slot.id)) add(signs, "reserved", dash(box));
      continue;
    }
    const { fill, letter } = colouring.keyOf(container);
    if (!section.first && stow.held[sailing.layout.slotId(slot.stack, slot.height, "fore")] === container) {
      add(fills.pale, fill, outline);
      add(signs, "covered", cross(box));
      continue;
    }
    const tone = isFaded(container) ? "pale" : "solid";
    add(fills[tone], fill, outline);
    letters[tone].x += ` ${box.cx}`;
    letters[tone].y += ` ${box.cy}`;
    letters[tone].text += letter;
    if (tone === "pale") continue;
    for (const mark of MARKS) if (mark.on(container, stow)) add(signs, mark.name, mark.path(box, container));
  }
  return { fills, letters, signs };
}

function Numbers({ lines, section, geometry }: Omit<Props, "scene"> & Pick<Layout, "lines">): JSX.Element {
  const { x, y, cellWidth, cellHeight } = geometry;
  return (
    <g class="numbers">
      {lines.map(({ tier }, line) => (
        <text key={line} x={geometry.left / 2 - 1} y={y(line) + cellHeight / 2}>
          {two(tier)}
        </text>
      ))}
      {section.bay.columns.map(({ stack, column }) => (
        <text
          key={stack.level + stack.row}
          x={x(column) + cellWidth / 2}
          y={stack.level === "deck" ? y(0) - geometry.letter.r : y(lines.length) + geometry.letter.r}
        >
          {two(stack.row)}
        </text>
      ))}
    </g>
  );
}

const SIGN_ORDER = ["covered", "lost", "blocked", "reserved", ...MARKS.map(({ name }) => name)];

/** One cross-section at any scale: cells, letters, marks, hatch covers, and row and tier numbers. */
export function SectionArt({ scene, section, geometry }: Props): JSX.Element {
  const { drawn, grid, numbers } = useMemo(() => {
    const drawn = section.slots.map((slot): Drawn => {
      const box = geometry.box(slot);
      return { slot, box, outline: frame(box) };
    });
    return {
      drawn,
      grid: <path class="cells" d={drawn.map(({ outline }) => outline).join("")} />,
      numbers: <Numbers lines={scene.sailing.layout.lines} section={section} geometry={geometry} />,
    };
  }, [section, geometry]);
  const { fills, letters, signs } = gather(scene, section, drawn);
  return (
    <g>
      {grid}
      {TONES.map((tone) =>
        [...fills[tone]].map(([fill, path]) => <path key={fill} class={tone} fill={fill} d={path} />),
      )}
      {SIGN_ORDER.map((name) => signs.has(name) && <path key={name} class={name} d={signs.get(name)} />)}
      {TONES.map((tone) => (
        <text key={tone} class={`letters ${tone}`} x={letters[tone].x.trim()} y={letters[tone].y.trim()}>
          {letters[tone].text}
        </text>
      ))}
      {scene.sailing.layout.deckLines > 0 &&
        section.bay.covers.map(({ hatch, from, to }) => (
          <rect
            key={hatch}
            class={scene.stow.opened.has(hatch) ? "cover lifted" : "cover"}
            x={geometry.x(from) + 1}
            y={geometry.hatchTop + geometry.hatch * 0.27}
            width={Math.max(1, (to - from) * geometry.cellWidth - 2)}
            height={geometry.hatch * 0.46}
          />
        ))}
      {numbers}
    </g>
  );
}
