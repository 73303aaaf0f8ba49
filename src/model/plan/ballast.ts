import { type Ballast, FULL_TANK, type HullSection, type Tank, type Vessel } from "../ship/vessel.ts";
import type { Voyage } from "../voyage/voyage.ts";
import type { CallWork } from "./plan.ts";

/** How ships' papers mark a tank, or its contents, as ballast. */
export const BALLAST_WORDS = /BALLAST|SEA ?WATER|^SW$|\bW\.?B\b|\b[A-Z]?W\.?B\.?TK?\b|\bB\.?W\b/i;

/** A tank nearer the centreline than this is a centre tank. */
export const CENTRE_TANK_M = 0.5;

/** The water aboard once so many calls are done. A call that names none leaves the tanks as they were. */
export function ballastAfter(voyage: Voyage, calls: Pick<CallWork, "ballast">[], callsDone: number): Ballast {
  return calls.slice(0, callsDone).findLast(({ ballast }) => ballast)?.ballast ?? voyage.ballast ?? {};
}

export function waterIn(ballast: Ballast, { name }: Tank): number {
  return ballast[name] ?? 0;
}

/** Neither empty nor full, so that its water shifts as she heels. */
export function isSlack(ballast: Ballast, tank: Tank): boolean {
  const fill = waterIn(ballast, tank) / tank.maxTonnes;
  return fill > 0 && fill < FULL_TANK;
}

/** Above the keel. */
export function waterCentre({ vcgEmpty, vcgFull, maxTonnes }: Tank, tonnes: number): number {
  return vcgEmpty + ((vcgFull - vcgEmpty) * tonnes) / maxTonnes;
}

export function tankLcg({ shares }: Tank, sections: HullSection[]): number {
  return shares.reduce((sum, { section, share }) => sum + share * (sections[section]?.lcg ?? 0), 0);
}

export function hasTanks({ hydrostatics }: Vessel): boolean {
  return (hydrostatics?.tanks?.length ?? 0) > 0;
}
