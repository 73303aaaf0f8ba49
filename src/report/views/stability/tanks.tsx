import type { JSX } from "preact";
import { groupBy } from "../../../model/group-by.ts";
import { ballastAfter, CENTRE_TANK_M, isSlack, tankLcg, waterIn } from "../../../model/plan/ballast.ts";
import type { Ballast, HullSection, Tank } from "../../../model/ship/vessel.ts";
import type { Sailing } from "../../scene/sailing.ts";
import { counted, metres, percent, whole } from "../../wording.ts";
import { Card } from "../card.tsx";

/** From the top of the page: port, centre, starboard. */
const laneOf = ({ tcg }: Tank): number => (tcg < -CENTRE_TANK_M ? 1 : tcg > CENTRE_TANK_M ? 3 : 2);

/** From the stern, with a tank and its twin on the other side in one column. */
function columnsOf(tanks: Tank[], sections: HullSection[]): Tank[][] {
  const placeOf = (tank: Tank): string =>
    [tankLcg(tank, sections), tank.vcgFull, Math.abs(tank.tcg)].map(Math.round).join();
  const fromAft = tanks.toSorted((a, b) => tankLcg(a, sections) - tankLcg(b, sections));
  return [...groupBy(fromAft, placeOf).values()].flatMap((group) =>
    new Set(group.map(laneOf)).size === group.length ? [group] : group.map((tank) => [tank]),
  );
}

function Gauge({
  tank,
  column,
  now,
  before,
}: {
  tank: Tank;
  column: number;
  now: Ballast;
  before: Ballast;
}): JSX.Element {
  const water = waterIn(now, tank);
  const [fill, pumped] = [water / tank.maxTonnes, Math.round(water - waterIn(before, tank))];
  const slack = isSlack(now, tank);
  return (
    <li class={slack ? "tank slack" : "tank"} style={{ gridColumn: column + 1, gridRow: laneOf(tank) }}>
      <span class="water" style={{ height: percent(Math.min(1, Math.max(0, fill))) }} />
      <span class="tank-name">{tank.name}</span>
      <strong>{water === 0 ? "Empty" : `${whole(water)} t`}</strong>
      <span>{water > 0 && `${percent(fill)}${slack ? ", slack" : ""}`}</span>
      <span>{pumped !== 0 && `${whole(Math.abs(pumped))} t ${pumped > 0 ? "in" : "out"}`}</span>
    </li>
  );
}

/** The ballast tanks as she leaves a call, with what was pumped there. */
export function Tanks({ sailing: { voyage, plan }, call }: { sailing: Sailing; call: number }): JSX.Element | null {
  const { tanks = [], sections = [] } = voyage.vessel.hydrostatics ?? {};
  const { port, figures } = plan.calls[call] ?? {};
  if (tanks.length === 0 || !figures?.ballast) return null;
  const { tonnes, slackTanks, pumpedTonnes } = figures.ballast;
  const [before, now] = [ballastAfter(voyage, plan.calls, call), ballastAfter(voyage, plan.calls, call + 1)];
  const freeSurface = figures.stability?.freeSurface
    ? `, which cost ${metres(figures.stability.freeSurface)} of GM`
    : "";
  const facts = `${whole(tonnes)} t aboard, ${whole(pumpedTonnes)} t pumped here, ${counted(slackTanks, "slack tank")}${freeSurface}.`;
  return (
    <Card title={`Ballast on departure from ${port}`} note={`${facts} Port is above, and the bow to the right.`}>
      <div class="scrolls">
        <ul class="tanks" aria-label="Tanks">
          {columnsOf(tanks, sections).flatMap((pair, column) =>
            pair.map((tank) => <Gauge key={tank.name} tank={tank} column={column} now={now} before={before} />),
          )}
        </ul>
      </div>
    </Card>
  );
}
