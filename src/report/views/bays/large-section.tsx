import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { placeName } from "../../../model/ship/places.ts";
import type { Container } from "../../../model/voyage/container.ts";
import type { Section, Slot } from "../../scene/layout.ts";
import { guessed, weightInTonnes } from "../cargo-words.ts";
import { geometryOf, LARGE } from "./geometry.ts";
import { type Box, MARKS, plug } from "./marks.ts";
import type { Scene } from "./scene.ts";
import { SectionArt } from "./section-art.tsx";
import type { Selecting } from "./selection.ts";
import { StackWeights } from "./stack-weights.tsx";

const WIDEST_ZOOM = 1.3;
const NARROWEST_ZOOM = 0.62;
const ID_CHARACTERS = 11;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest slot that way, preferring one in line. */
function neighbour(slots: Slot[], from: Slot, [across, down]: [number, number]): Slot | undefined {
  const ahead = (slot: Slot): number => (slot.column - from.column) * across + (slot.line - from.line) * down;
  const aside = (slot: Slot): number => Math.abs((slot.column - from.column) * down + (slot.line - from.line) * across);
  const distance = (slot: Slot): number => ahead(slot) + 100 * Math.floor(aside(slot));
  return slots.filter((slot) => ahead(slot) > 0).sort((one, other) => distance(one) - distance(other))[0];
}

function Particulars({ container, box, faded }: { container: Container; box: Box; faded: boolean }): JSX.Element {
  const { id, weightKg, type, dangerous } = container;
  const shortId = id.length > ID_CHARACTERS ? `…${id.slice(1 - ID_CHARACTERS)}` : id;
  return (
    <g class={faded ? "particulars pale" : "particulars"}>
      <text class="weight" x={box.x + box.w - 6} y={box.y + 7}>
        {guessed((weightKg / 1000).toFixed(1), container.weightAssumed)}
      </text>
      <text class="type" x={box.x + box.w - 6} y={box.y + 16}>
        {dangerous?.[0] ? `cl ${dangerous[0].class}` : guessed(type, container.typeAssumed)}
      </text>
      <text class="id" x={box.x + box.w / 2 + 1} y={box.y + 25}>
        {container.forecast ? "forecast" : shortId}
      </text>
    </g>
  );
}

const hasPlug = ({ stack, height }: Slot): boolean => (stack.cells[height]?.plugs ?? 0) > 0;

function describe({ stow }: Scene, slot: Slot): string {
  const container = stow.held[slot.id];
  if (!container) {
    const free = stow.reserved.has(slot.id) ? `reserved for ${stow.reserved.get(slot.id)}` : "empty";
    const state = stow.lost.has(slot.id) ? "lost slot" : stow.blocked.has(slot.id) ? "blocked" : free;
    return `${placeName(slot.stack, slot.height, slot.half)}: ${state}${hasPlug(slot) ? ", with a reefer plug" : ""}`;
  }
  const marks = MARKS.filter((mark) => mark.on(container, stow)).map(({ label }) => label.toLowerCase());
  const facts = [container.id, `to ${container.to}`, weightInTonnes(container), ...marks];
  return `${stow.cellOf.get(container.id)}: ${facts.join(", ")}`;
}

interface Props {
  scene: Scene;
  section: Section;
  selected?: string;
  selecting?: Selecting;
  onSelect?: (container: string | undefined) => void;
}

/** A section with each container's particulars. With `onSelect`, a button lies over every slot. */
export function LargeSection({ scene, section, selected, selecting, onSelect }: Props): JSX.Element {
  const { stow } = scene;
  const { layout } = scene.sailing;
  const geometry = useMemo(() => geometryOf(layout, LARGE), [layout]);
  const { width, height } = geometry;
  const [visited, setVisited] = useState<Slot>();
  const chosen = selecting?.chosen;
  const own = section.slots.find(({ id }) => selected !== undefined && stow.held[id]?.id === selected);
  /** The slot that the pointer went down on, or that Shift was first held on. */
  const corner = useRef<Slot>(undefined);
  const stretching = useRef(false);
  // One stop for the Tab key; the arrows do the rest.
  const tabStop = section.slots.find(({ id }) => id === visited?.id) ?? own ?? section.slots[0];

  const onKeyDown = (slot: Slot, event: KeyboardEvent): void => {
    const way = ARROWS[event.key];
    if (!way) return;
    event.preventDefault();
    const next = neighbour(section.slots, slot, way);
    const buttons = (event.currentTarget as HTMLElement).parentElement?.querySelectorAll("button");
    if (!next) return;
    buttons?.[section.slots.indexOf(next)]?.focus();
    setVisited(next);
    if (event.shiftKey) selecting?.stretch(next, section.slots, stretching.current ? undefined : slot);
    stretching.current = event.shiftKey;
  };

  const onPointerEnter = (slot: Slot, { buttons }: PointerEvent): void => {
    if (buttons !== 1) corner.current = undefined;
    if (!corner.current) return;
    selecting?.stretch(slot, section.slots, stretching.current ? undefined : corner.current);
    stretching.current = true;
  };
  const onPointerDown = (slot: Slot): void => {
    corner.current = chosen && !chosen.has(slot.id) ? slot : undefined;
    stretching.current = false;
  };

  const onClick = (slot: Slot, { shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    setVisited(slot);
    stretching.current = false;
    if (!selecting || !(chosen || shiftKey || ctrlKey || metaKey)) onSelect?.(stow.held[slot.id]?.id);
    else if (shiftKey) selecting.stretch(slot, section.slots, chosen ? undefined : own);
    else {
      if (!chosen && own && own !== slot) selecting.toggle(own);
      selecting.toggle(slot);
    }
  };

  const button = (slot: Slot): JSX.Element => {
    const { x, y, w, h } = geometry.box(slot);
    const id = stow.held[slot.id]?.id;
    const label = describe(scene, slot);
    return (
      <button
        type="button"
        key={slot.id}
        class="slot"
        style={{
          left: `${(100 * x) / width}%`,
          top: `${(100 * y) / height}%`,
          width: `${(100 * w) / width}%`,
          height: `${(100 * h) / height}%`,
        }}
        title={label}
        aria-label={label}
        aria-pressed={chosen ? chosen.has(slot.id) : id !== undefined && id === selected}
        tabIndex={slot === tabStop ? 0 : -1}
        data-container={id}
        onClick={(event) => onClick(slot, event)}
        onPointerDown={() => onPointerDown(slot)}
        onPointerEnter={(event) => onPointerEnter(slot, event)}
        onKeyDown={(event) => onKeyDown(slot, event)}
      />
    );
  };

  const freePlugs = section.slots.filter((slot) => hasPlug(slot) && !stow.held[slot.id]);
  const lettered = section.slots.flatMap((slot) => {
    const container = stow.held[slot.id];
    return container && (section.first || container.lengthFt === 20) ? [{ slot, container }] : [];
  });
  return (
    <figure class="large-section scrolls" style={{ flexBasis: `${width}px`, maxWidth: `${width * WIDEST_ZOOM}px` }}>
      <figcaption>Bay {section.title}</figcaption>
      <div
        class={chosen ? "paper selecting" : "paper"}
        data-section={section.title}
        style={{ minWidth: `${width * NARROWEST_ZOOM}px` }}
      >
        <svg class="art large" viewBox={`0 0 ${width} ${height}`}>
          <title>Bay {section.title} from astern, with its stack weights</title>
          <SectionArt scene={scene} section={section} geometry={geometry} />
          <path class="plug" d={freePlugs.map((slot) => plug(geometry.box(slot))).join("")} />
          <StackWeights scene={scene} section={section} geometry={geometry} />
          {lettered.map(({ slot, container }) => (
            <Particulars
              key={slot.id}
              container={container}
              box={geometry.box(slot)}
              faded={scene.isFaded(container)}
            />
          ))}
        </svg>
        {onSelect && section.slots.map(button)}
      </div>
    </figure>
  );
}
