import type { ComponentChildren, JSX } from "preact";
import { groupBy } from "../../../model/group-by.ts";
import type { Key } from "../../scene/colours.ts";
import { whole } from "../../wording.ts";
import { Swatch } from "../swatch.tsx";
import { type Box, cross, dash, frame, MARKS, stripes } from "./marks.ts";
import type { Scene } from "./scene.ts";

const SAMPLE: Box = { x: 0, y: 0, w: 12, h: 12, cx: 6, cy: 6, r: 6 };

function Sign({ name, path, children }: { name: string; path: string; children: ComponentChildren }): JSX.Element {
  return (
    <li>
      <svg class="art small sign" viewBox="-2 -4 16 18" aria-hidden="true">
        {!name.startsWith("cover ") && <path class="cells" d={frame(SAMPLE)} />}
        <path class={name} d={path} />
      </svg>
      {children}
    </li>
  );
}

interface Props {
  scene: Scene;
  /** The colour that is shown alone. */
  only?: Key;
  onOnly: (key: Key | undefined) => void;
}

/** The colours and signs in use, with how many containers aboard have each. */
export function Legend({ scene, only, onOnly }: Props): JSX.Element {
  const { stow, colouring } = scene;
  const cargo = stow.aboard;
  const byKey = groupBy(cargo, colouring.keyOf);
  const marks = MARKS.map((mark) => ({ mark, count: cargo.filter((one) => mark.on(one, stow)).length }));
  const hasLong = cargo.some(({ lengthFt }) => lengthFt !== 20);
  return (
    <div class="legend">
      <ul aria-label="Colours">
        {cargo.length === 0 && <li>The ship is empty.</li>}
        {colouring.keys
          .filter((key) => byKey.has(key) || key === only)
          .map((key) => (
            <li key={key.label}>
              <button type="button" aria-pressed={key === only} onClick={() => onOnly(key === only ? undefined : key)}>
                <Swatch of={key} /> {key.label} <span class="count">{whole(byKey.get(key)?.length ?? 0)}</span>
              </button>
            </li>
          ))}
      </ul>
      <ul aria-label="Signs">
        {marks
          .filter(({ count }) => count > 0)
          .map(({ mark, count }) => (
            <Sign key={mark.name} name={mark.name} path={mark.path(SAMPLE, { overCm: { top: 1 } })}>
              {mark.label} <span class="count">{whole(count)}</span>
            </Sign>
          ))}
        {stow.lost.size > 0 && (
          <Sign name="lost" path={stripes(SAMPLE)}>
            Lost slot <span class="count">{whole(stow.lost.size)} TEU</span>
          </Sign>
        )}
        {stow.blocked.size > 0 && (
          <Sign name="blocked" path={frame(SAMPLE)}>
            Blocked <span class="count">{whole(stow.blocked.size)} TEU</span>
          </Sign>
        )}
        {stow.reserved.size > 0 && (
          <Sign name="reserved" path={dash(SAMPLE)}>
            Reserved for {[...new Set(stow.reserved.values())].join(", ")}
          </Sign>
        )}
        {hasLong && (
          <Sign name="covered" path={cross(SAMPLE)}>
            Aft half of a 40 or 45
          </Sign>
        )}
        {stow.opened.size > 0 && (
          <Sign name="cover lifted" path="M-1 4h14v4h-14z">
            Cover lifted here
          </Sign>
        )}
      </ul>
    </div>
  );
}
