import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { afloatAt, lashingBasis, lashingColouring } from "../../scene/afloat.ts";
import { type Key, SCHEMES, type Scheme } from "../../scene/colours.ts";
import { findContainers } from "../../scene/search.ts";
import { stowAt } from "../../scene/stow.ts";
import { counted, planName } from "../../wording.ts";
import { focusOn, type ViewProps } from "../focus.ts";
import { ContainerLink } from "../links.tsx";
import { BaySheets } from "./bay-sheets.tsx";
import { Condition, conditionName } from "./condition.tsx";
import { ContainerPanel } from "./container-panel.tsx";
import { EnlargedBay } from "./enlarged-bay.tsx";
import { GeneralPlan } from "./general-plan.tsx";
import type { Handwork } from "./handwork.ts";
import { Legend } from "./legend.tsx";
import { PinDrag } from "./pin-drag.tsx";
import type { Scene } from "./scene.ts";
import { SearchBox } from "./search-box.tsx";
import { selectionOf, useSelecting } from "./selection.ts";
import { SideView } from "./side-view.tsx";

function Undrawn({ scene: { sailing, stow }, go }: Pick<ViewProps, "go"> & { scene: Scene }): JSX.Element {
  return (
    <details class="notice warn">
      <summary>Not drawn: {counted(stow.undrawn.length, "container")} with no cell of their own on this vessel</summary>
      {stow.undrawn.map(({ id, position }) => (
        <span key={id} class="listed">
          <ContainerLink sailing={sailing} go={go} id={id} at={[stow.moment]} /> in {stow.cellOf.get(id) ?? position}
        </span>
      ))}
    </details>
  );
}

/** The side view, and under it the general plan or one enlarged bay. */
export function BayView({ sailing, focus, go, handwork }: ViewProps & { handwork?: Handwork }): JSX.Element {
  const [scheme, setScheme] = useState<Scheme | "lashing">("discharge");
  const [onlyLabel, setOnlyLabel] = useState<string>();
  const [workOnly, setWorkOnly] = useState(false);
  const [text, setText] = useState("");
  const [printing, setPrinting] = useState(false);

  const stow = useMemo(() => stowAt(sailing, focus.moment), [sailing, focus.moment]);
  const colouring = useMemo(
    () => (scheme === "lashing" ? lashingColouring(sailing, stow) : sailing.colourings[scheme]),
    [sailing, stow, scheme],
  );
  const only = colouring.keys.find(({ label }) => label === onlyLabel);
  const found = useMemo(() => findContainers(sailing, text), [sailing, text]);
  const scene = useMemo((): Scene => {
    const matches = new Set(found);
    const isFaded: Scene["isFaded"] = (container) =>
      (matches.size > 0 && !matches.has(container)) ||
      (workOnly && !stow.worked.has(container.id)) ||
      (only !== undefined && colouring.keyOf(container) !== only);
    return { sailing, stow, colouring, isFaded };
  }, [sailing, stow, colouring, found, workOnly, only]);

  const bay = sailing.layout.bays.find(({ number }) => number === focus.bay);
  const always = useSelecting(scene);
  // A selection outlasts a look at a draft, but cannot be worked on then.
  const selecting = handwork?.panel ? always : { ...always, chosen: undefined };
  const { chosen } = selecting;
  const container = focus.container === undefined || chosen ? undefined : sailing.containers.get(focus.container);
  useLayoutEffect(() => {
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key !== "Escape" || target instanceof HTMLInputElement) return;
      if (chosen) selecting.reset();
      else go(container ? { container: undefined } : { bay: undefined });
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [container, chosen, go]);

  const lastBay = useRef<number>(undefined);
  useEffect(() => {
    lastBay.current = focus.bay;
  }, [focus.bay]);

  const openBay = (number: number): void => go({ bay: number });
  return (
    <div class="bay-view">
      <div class="bay-head">
        <Condition scene={scene} />
        <div class="toolbar no-print">
          <SearchBox
            text={text}
            found={found}
            onText={setText}
            onChoose={(id) => go(focusOn(sailing, id, focus.moment))}
          />
          <select
            aria-label="Colour by"
            value={scheme}
            onChange={({ currentTarget }) => setScheme(currentTarget.value as Scheme)}
          >
            {Object.entries({ ...SCHEMES, lashing: "Lashing load" }).map(([name, label]) => (
              <option key={name} value={name}>
                By {label.toLowerCase()}
              </option>
            ))}
          </select>
          <button type="button" aria-pressed={workOnly} onClick={() => setWorkOnly(!workOnly)}>
            {focus.moment.at === "arrival" ? "Only lifted here" : "Only loaded here"}
          </button>
          <button type="button" onClick={() => setPrinting(true)}>
            Print all bays
          </button>
        </div>
      </div>
      <div class={container || chosen ? "with-panel" : undefined}>
        <PinDrag
          scene={scene}
          handwork={handwork}
          selecting={selecting}
          onOpenBay={openBay}
          onDropped={(id) => go({ container: id })}
        >
          <SideView scene={scene} current={focus.bay} onOpen={openBay} />
          <Legend scene={scene} only={only} onOnly={(key: Key | undefined) => setOnlyLabel(key?.label)} />
          {scheme === "lashing" && <p class="note">{lashingBasis(sailing, afloatAt(sailing, stow))}</p>}
          {stow.undrawn.length > 0 && <Undrawn scene={scene} go={go} />}
          {bay && !printing ? (
            <EnlargedBay scene={scene} bay={bay} focus={focus} go={go} selecting={handwork?.panel && selecting} />
          ) : (
            <GeneralPlan
              scene={scene}
              from={lastBay.current}
              onOpen={(number, id) => go({ bay: number, container: id })}
            />
          )}
        </PinDrag>
        {chosen &&
          handwork?.panel?.({
            scene,
            selection: selectionOf(scene, chosen),
            onClear: () => selecting.reset([]),
            onClose: () => selecting.reset(),
          })}
        {container && (
          <ContainerPanel sailing={sailing} go={go} container={container} stow={stow} handwork={handwork} />
        )}
      </div>
      {printing && (
        <BaySheets
          scene={scene}
          heading={`${planName(sailing.voyage, sailing.plan)} · ${conditionName(sailing, focus.moment)}`}
          onPrinted={() => setPrinting(false)}
        />
      )}
    </div>
  );
}
