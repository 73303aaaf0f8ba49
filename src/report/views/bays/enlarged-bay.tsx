import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Bay } from "../../scene/layout.ts";
import { two } from "../../wording.ts";
import type { ViewProps } from "../focus.ts";
import { LargeSection } from "./large-section.tsx";
import type { Scene } from "./scene.ts";
import type { Selecting } from "./selection.ts";

type Props = Pick<ViewProps, "focus" | "go"> & { scene: Scene; bay: Bay; selecting?: Selecting };

function SelectButtons({
  scene,
  bay,
  selecting,
  selected,
}: Required<Omit<Props, "focus" | "go">> & { selected?: string }): JSX.Element {
  const slots = bay.sections.flatMap((section) => section.slots);
  const own = slots.filter(({ id }) => selected !== undefined && scene.stow.held[id]?.id === selected);
  const levels = selecting.chosen ? new Set(slots.map(({ stack }) => stack.level)) : [];
  return (
    <>
      <button
        type="button"
        aria-pressed={selecting.chosen !== undefined}
        onClick={() => selecting.reset(selecting.chosen ? undefined : own)}
      >
        Select many
      </button>
      {[...levels].map((level) => (
        <button
          type="button"
          key={level}
          onClick={() => selecting.add(slots.filter(({ stack }) => stack.level === level))}
        >
          Whole {level}
        </button>
      ))}
    </>
  );
}

export function EnlargedBay({ scene, bay, focus, go, selecting }: Props): JSX.Element {
  const { bays } = scene.sailing.layout;
  const [fore, aft] = [bays[bays.indexOf(bay) - 1], bays[bays.indexOf(bay) + 1]];
  const root = useRef<HTMLDivElement>(null);

  // What was clicked is gone from the page, so give the eye and the keyboard a place to start from.
  useLayoutEffect(() => {
    root.current?.querySelector("button")?.focus({ preventScroll: true });
    root.current?.closest(".bay-view")?.scrollIntoView();
  }, []);
  useLayoutEffect(() => {
    if (focus.container) root.current?.querySelector(".slot[aria-pressed=true]")?.scrollIntoView({ block: "nearest" });
  }, [focus.container]);

  return (
    <div class="enlarged-bay" ref={root}>
      <div class="toolbar no-print">
        <button type="button" onClick={() => go({ bay: undefined })}>
          All bays
        </button>
        <button type="button" aria-disabled={!aft} onClick={() => aft && go({ bay: aft.number })}>
          ‹ Aft {aft && two(aft.number)}
        </button>
        <button type="button" aria-disabled={!fore} onClick={() => fore && go({ bay: fore.number })}>
          Fore {fore && two(fore.number)} ›
        </button>
        {selecting && <SelectButtons scene={scene} bay={bay} selecting={selecting} selected={focus.container} />}
        <span class="note">
          From astern, so port is to the left. Stack weights are tonnes/limit. A blue dot is a free plug.
        </span>
      </div>
      <div class="sections">
        {bay.sections.map((section) => (
          <LargeSection
            key={section.half}
            scene={scene}
            section={section}
            selected={focus.container}
            selecting={selecting}
            onSelect={(container) => go({ container })}
          />
        ))}
      </div>
    </div>
  );
}
