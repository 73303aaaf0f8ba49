import { CODE_MIN_GM, type Stability } from "../../model/plan/stability.ts";
import type { HullSection, Hydrostatics } from "../../model/ship/vessel.ts";
import type { Departure, Report, Rule } from "../rule.ts";
import { displacementOf } from "../stability/hydrostatics.ts";
import { lacking, rounded } from "../wording.ts";
import { CENTRE_SLACK_M } from "./balance.ts";

const SHEAR_SLACK_T = 1;
const MOMENT_SLACK_TM = 10;

/** The limits on the whole ship bind when she sails with cargo, from a call whose loading is known. */
export function binds({ call, ship }: Departure): boolean {
  return !call.outlook && ship.aboard.size > 0;
}

/** Where to report a broken limit, if anywhere. One that does not bind still warns if the plan loads or pumps there. */
export function atSea(departure: Departure, report: Report): Report | undefined {
  if (binds(departure)) return report;
  const { loaded, ballast } = departure.figures;
  if (loaded === 0 && !ballast?.pumpedTonnes) return undefined;
  const excuse = departure.call.outlook ? "at an outlook call" : "with no cargo aboard";
  return { ...report, fault: (message, subject) => report.warn(`${message}, ${excuse}`, subject) };
}

function checkCentre({ lcg, minLcg, maxLcg, tcg, gm }: Stability, limits: Hydrostatics, report: Report): void {
  const { maxTcg, minGm = -Infinity, maxGm = Infinity } = limits;
  if (lcg < minLcg - CENTRE_SLACK_M || lcg > maxLcg + CENTRE_SLACK_M) {
    report.fault(`the ship's LCG is ${rounded(lcg)} m, outside ${minLcg} to ${maxLcg} m`);
  }
  if (tcg !== undefined && maxTcg !== undefined && Math.abs(tcg) > maxTcg + CENTRE_SLACK_M) {
    report.fault(`the ship's TCG is ${rounded(tcg)} m, against ${maxTcg} m either side`);
  }
  if (gm === undefined) return;
  if (gm < minGm - CENTRE_SLACK_M) report.fault(`GM is ${rounded(gm)} m, below ${minGm} m`);
  if (gm > maxGm + CENTRE_SLACK_M) report.fault(`GM is ${rounded(gm)} m, above ${maxGm} m`);
}

/** A GM that no limit catches, and that no ship should sail with. */
function warnOfGm(gm: number, minGm: number | undefined, judged: boolean, report: Report): void {
  if (judged && gm < (minGm ?? -Infinity) - CENTRE_SLACK_M) return;
  if (gm < 0) report.warn(`GM is ${rounded(gm)} m: the ship is unstable, and cannot sail so`);
  else if (judged && minGm === undefined && gm < CODE_MIN_GM - CENTRE_SLACK_M) {
    report.warn(`GM is ${rounded(gm)} m: the profile sets no limit, but the IS Code asks for ${CODE_MIN_GM} m`);
  }
}

function checkHull({ shear, bending, torsion }: Stability, { sections }: Hydrostatics, report: Report): void {
  sections.forEach(({ minShear = -Infinity, maxShear = Infinity, maxBending, maxTorsion, bays }, index) => {
    const where = `section ${index + 1}${bays.length > 0 ? ` (bay ${bays.join(", ")})` : ""}`;
    const force = shear[index] ?? 0;
    if (force < minShear - SHEAR_SLACK_T || force > maxShear + SHEAR_SLACK_T) {
      report.fault(`shear at ${where} is ${Math.round(force)} t, against ${force < minShear ? minShear : maxShear} t`);
    }
    const checkMoment = (name: string, moment = 0, limit = Infinity): void => {
      if (Math.abs(moment) <= limit + MOMENT_SLACK_TM) return;
      report.fault(`${name} at ${where} is ${Math.round(Math.abs(moment))} t m, against ${limit} t m`);
    };
    checkMoment("bending", bending[index], maxBending);
    checkMoment("torsion", torsion?.[index], maxTorsion);
  });
}

function outsideTable(displacement: number, { table }: Hydrostatics): string {
  const [lightest = 0, deepest] = [table[0]?.displacement, table.at(-1)?.displacement];
  const side =
    displacement < lightest ? `below the hydrostatic table's ${lightest}` : `above the hydrostatic table's ${deepest}`;
  return `the displacement is ${side} t, at ${rounded(displacement, 1)} t`;
}

function missingHullLimits(sections: HullSection[]): string[] {
  // Loads vanish at the hull's two ends, where booklets give no limit.
  const inner = sections.length > 2 ? sections.slice(1, -1) : sections;
  const limits: Record<string, (section: HullSection) => (number | undefined)[]> = {
    Shear: ({ minShear, maxShear }) => [minShear, maxShear],
    Bending: ({ maxBending }) => [maxBending],
    Torsion: ({ maxTorsion }) => [maxTorsion],
  };
  return Object.entries(limits).flatMap(([load, of]) => {
    if (sections.flatMap(of).every((limit) => limit === undefined)) return `${load}: the profile sets no limits.`;
    const open = inner.filter((section) => of(section).includes(undefined)).length;
    return open > 0 ? `${load}: the profile lacks a limit at ${open} of ${sections.length} sections.` : [];
  });
}

/** Trim, list, GM and hull loads of the whole ship, at each departure with cargo aboard. */
export const stability: Rule = {
  name: "stability",
  departure(departure, given) {
    const { ship, figures } = departure;
    const { hydrostatics } = ship.vessel;
    if (!hydrostatics) return;
    const report = atSea(departure, given);
    if (!figures.stability) {
      report?.fault(outsideTable(displacementOf(ship, hydrostatics), hydrostatics));
      return;
    }
    const { gm } = figures.stability;
    if (gm !== undefined) warnOfGm(gm, hydrostatics.minGm, report !== undefined, given);
    if (!report) return;
    checkCentre(figures.stability, hydrostatics, report);
    checkHull(figures.stability, hydrostatics, report);
  },
  notChecked({ vessel: { hydrostatics, stacks }, calls }) {
    if (!hydrostatics) return ["Stability and hull strength: the profile has no hydrostatics."];
    const { sections, minGm, maxTcg, estimated = [] } = hydrostatics;
    const noVcg = lacking(stacks, ({ vcg }) => vcg !== undefined);
    const noTcg = lacking(stacks, ({ tcg }) => tcg !== undefined);
    const noSection = lacking(stacks, ({ bay }) => sections.some(({ bays }) => bays.includes(bay)));
    const outlook = calls.filter((call) => call.outlook).map(({ port }) => port);
    return [
      minGm === undefined && "GM: the profile sets no minimum.",
      maxTcg === undefined && "List: the profile sets no limit on TCG.",
      noVcg && `GM: the profile gives no VCG for ${noVcg}.`,
      noTcg && `List: the profile gives no TCG for ${noTcg}.`,
      noSection && `Displacement and hull loads leave out cargo in ${noSection}, which no hull section lists.`,
      estimated.length > 0 && `The ship's own figures for ${estimated.join("; ")}: the profile has estimates.`,
      ...missingHullLimits(sections),
      outlook.length > 0 && `Stability at ${outlook.join(", ")}, whose loading is not known yet.`,
      "Damage stability, wave loads, and the fuel burnt on passage.",
    ].filter((line): line is string => Boolean(line));
  },
};
