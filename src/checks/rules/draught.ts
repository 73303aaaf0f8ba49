import type { Stability } from "../../model/plan/stability.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import type { Report, Rule } from "../rule.ts";
import { stabilityOf } from "../stability/hydrostatics.ts";
import { rounded } from "../wording.ts";
import { atSea } from "./stability.ts";

const DRAUGHT_SLACK_M = 0.005;
const IMMERSION_SLACK = 0.001;

function checkDepth({ draughtAft, draughtFore }: Stability, ports: Call[], report: Report): void {
  if (draughtAft === undefined || draughtFore === undefined) return;
  const deepest = Math.max(draughtAft, draughtFore);
  const [shallowest] = ports.toSorted(
    (a, b) => (a.maxDraught ?? Number.MAX_VALUE) - (b.maxDraught ?? Number.MAX_VALUE),
  );
  if (shallowest?.maxDraught === undefined || deepest <= shallowest.maxDraught + DRAUGHT_SLACK_M) return;
  const end = draughtAft < draughtFore ? "fore" : "aft";
  report.fault(`the draught ${end} is ${rounded(deepest)} m, against ${shallowest.maxDraught} m at ${shallowest.port}`);
}

/** She is not too deep for the port that she leaves or the next, nor too light for her propeller. */
export const draught: Rule = {
  name: "draught",
  arrival({ voyage, ship }, report) {
    const { hydrostatics } = voyage.vessel;
    const stability = hydrostatics?.perpendiculars && stabilityOf(ship, hydrostatics);
    if (stability) checkDepth(stability, voyage.calls.slice(0, 1), report);
  },
  departure(departure, given) {
    const { voyage, index, figures } = departure;
    const report = atSea(departure, given);
    if (!report || !figures.stability) return;
    checkDepth(figures.stability, voyage.calls.slice(index, index + 2), report);
    const { propellerImmersion = Infinity } = figures.stability;
    const needed = voyage.vessel.hydrostatics?.propeller?.immersion ?? 1;
    if (propellerImmersion < needed - IMMERSION_SLACK) {
      const [has, needs] = [propellerImmersion, needed].map((share) => rounded(100 * share, 1));
      report.fault(`the propeller is ${has}% under water, against ${needs}%`);
    }
  },
  notChecked({ vessel: { hydrostatics }, calls, preferredTrim }) {
    if (hydrostatics?.perpendiculars) {
      return hydrostatics.propeller ? [] : ["Propeller immersion: the profile gives no propeller."];
    }
    const limited = new Set(calls.filter(({ maxDraught }) => maxDraught !== undefined).map(({ port }) => port));
    const unused = [
      limited.size > 0 ? `, so maxDraught at ${[...limited].join(", ")} does not bind` : "",
      preferredTrim === undefined ? "" : ", and preferredTrim has no effect",
    ].join("");
    return hydrostatics || unused ? [`Draught, trim and propeller: the profile gives no draughts${unused}.`] : [];
  },
};
