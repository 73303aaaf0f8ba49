import type { JSX } from "preact";
import { afloatAt, deckHeight } from "../../scene/afloat.ts";
import { metres } from "../../wording.ts";
import type { Scene } from "./scene.ts";

interface Props {
  scene: Scene;
  /** In the drawing's own units: where her perpendiculars, hatch covers and keel are, and how wide the sea is. */
  at: Record<"aft" | "fore" | "deck" | "keel" | "width", number>;
}

/** The sea on the side view, with her draught at each end. */
export function Waterline({ scene: { sailing, stow }, at }: Props): JSX.Element | null {
  const { vessel } = sailing.voyage;
  const { draughtAft, draughtFore } = (vessel.hydrostatics?.perpendiculars && afloatAt(sailing, stow).stability) ?? {};
  const depth = deckHeight(vessel);
  if (draughtAft === undefined || draughtFore === undefined || depth === Infinity) return null;
  const y = (x: number): number => {
    const draught = draughtAft + ((draughtFore - draughtAft) * (x - at.aft)) / (at.fore - at.aft);
    return at.keel - ((at.keel - at.deck) * draught) / depth;
  };
  const surface = `M0 ${y(0)}L${at.width} ${y(at.width)}`;
  return (
    <g class="waterline">
      <title>{`Draught ${metres(draughtAft)} aft, ${metres(draughtFore)} fore`}</title>
      <path class="sea" d={`${surface}V${at.keel + 3}H0z`} />
      <path class="surface" d={surface} />
      <text x={Math.max(0, at.aft - 34)} y={at.keel + 9} style={{ textAnchor: "start" }}>
        {metres(draughtAft)}
      </text>
      <text x={at.fore + 6} y={at.keel + 9}>
        {metres(draughtFore)}
      </text>
    </g>
  );
}
