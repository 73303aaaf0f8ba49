import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { placeName } from "../../../model/ship/places.ts";
import type { Container } from "../../../model/voyage/container.ts";
import { counted } from "../../wording.ts";
import type { Handwork } from "./handwork.ts";
import { slotUnder } from "./pointing.ts";
import type { Scene } from "./scene.ts";
import { type Selecting, selectionOf } from "./selection.ts";

const SLIP_PX = 6;
const EDGE_PX = 48;

interface Drag {
  x: number;
  y: number;
  label: string;
}

interface Props {
  scene: Scene;
  handwork?: Handwork;
  selecting: Selecting;
  onOpenBay: (bay: number) => void;
  onDropped: (container: string) => void;
  children: ComponentChildren;
}

const sideViewBayUnder = ({ clientX, clientY }: PointerEvent): string | undefined =>
  document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>(".side-view-bay")?.dataset.bay;

function cellUnder({ sailing }: Scene, event: PointerEvent, { lengthFt }: Container): string | undefined {
  const slot = slotUnder(sailing.layout, event);
  return slot && placeName(slot.stack, slot.height, lengthFt === 20 ? slot.half : "both");
}

/** Lets a container, or the chosen block, be dragged to a cell. Pointer events serve mouse and finger alike. */
export function PinDrag({ scene, handwork, selecting, onOpenBay, onDropped, children }: Props): JSX.Element {
  const [drag, setDrag] = useState<Drag>();
  const openBay = useRef(onOpenBay);
  openBay.current = onOpenBay;

  const begin = (down: PointerEvent): void => {
    if (!handwork || down.button !== 0) return;
    const slot = slotUnder(scene.sailing.layout, down);
    const container = slot && scene.stow.held[slot.id];
    const { chosen } = selecting;
    // A drag from outside the block chooses more.
    if (!container || (chosen && !chosen.has(slot.id))) return;
    const others = chosen ? selectionOf(scene, chosen).containers.filter((one) => one !== container) : [];
    const block = [container, ...others];
    const obstacle = block.map(handwork.obstacle).find(Boolean);
    const act = chosen ? `Move ${counted(block.length, "container")}` : `Pin ${container.id}`;
    const listening = new AbortController();
    let moved = false;
    let bay: string | undefined;
    // What the label says is what is pinned, even if the page has moved under the pointer since.
    let cell: string | undefined;

    const end = (): void => {
      listening.abort();
      setDrag(undefined);
    };
    const move = (event: PointerEvent): void => {
      const { clientX: x, clientY: y } = event;
      moved ||= Math.hypot(x - down.clientX, y - down.clientY) > SLIP_PX;
      if (!moved) return;
      if (y < EDGE_PX || y > innerHeight - EDGE_PX) scrollBy(0, y < EDGE_PX ? -EDGE_PX / 2 : EDGE_PX / 2);
      cell = cellUnder(scene, event, container);
      setDrag({ x, y, label: obstacle ?? `${act} to ${cell ?? "…"}` });
      const over = sideViewBayUnder(event);
      if (over && over !== bay && !obstacle) openBay.current(Number(over));
      bay = over;
    };
    const drop = (): void => {
      end();
      if (obstacle || !cell || cell === scene.stow.cellOf.get(container.id)) return;
      if (chosen) {
        handwork.move(
          block.map(({ id }) => id),
          cell,
          () => selecting.reset([]),
        );
        return;
      }
      handwork.pin(container.id, cell);
      onDropped(container.id);
    };
    const escaped = (event: KeyboardEvent): void => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      end();
    };
    const { signal } = listening;
    addEventListener("pointermove", move, { signal });
    addEventListener("pointerup", drop, { signal });
    addEventListener("pointercancel", end, { signal });
    addEventListener("keydown", escaped, { signal, capture: true });
  };

  return (
    <div class={`drawings ${handwork ? "pinnable" : ""} ${drag ? "dragging" : ""}`} onPointerDown={begin}>
      {children}
      {drag && (
        <div class="drag-label" style={{ left: `${drag.x}px`, top: `${drag.y}px` }}>
          {drag.label}
        </div>
      )}
    </div>
  );
}
