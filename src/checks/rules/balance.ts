import type { Rule } from "../rule.ts";
import { lacking, rounded } from "../wording.ts";

/** A centre of gravity may miss its limit by a millimetre. */
export const CENTRE_SLACK_M = 0.001;

/** The centre of gravity of the cargo alone, against the voyage's rules. */
export const balance: Rule = {
  name: "balance",
  departure({ voyage: { rules = {} }, call, figures }, report) {
    if (call.outlook) return;
    const { lcg, tcg } = figures.aboard;
    const { maxCargoTcg, cargoLcg } = rules;
    if (tcg !== undefined && maxCargoTcg !== undefined && Math.abs(tcg) > maxCargoTcg + CENTRE_SLACK_M) {
      const side = tcg > 0 ? "starboard" : "port";
      report.fault(`the cargo's centre is ${rounded(Math.abs(tcg))} m to ${side}, against ${maxCargoTcg} m`);
    }
    if (lcg === undefined || !cargoLcg) return;
    const [aftmost, foremost] = cargoLcg;
    if (lcg < aftmost - CENTRE_SLACK_M || lcg > foremost + CENTRE_SLACK_M) {
      report.fault(`the cargo's LCG is ${rounded(lcg)} m, outside ${aftmost} to ${foremost} m`);
    }
  },
  notChecked({ vessel: { stacks }, rules = {}, calls }) {
    const outlook = calls.filter((call) => call.outlook).map(({ port }) => port);
    const isLimited = rules.maxCargoTcg !== undefined || rules.cargoLcg !== undefined;
    const noTcg = rules.maxCargoTcg !== undefined && lacking(stacks, ({ tcg }) => tcg !== undefined);
    const noLcg = rules.cargoLcg && lacking(stacks, ({ lcg }) => lcg !== undefined);
    return [
      ...(noTcg ? [`maxCargoTcg: the profile gives no TCG for ${noTcg}.`] : []),
      ...(noLcg ? [`cargoLcg: the profile gives no LCG for ${noLcg}.`] : []),
      ...(isLimited && outlook.length > 0 ? [`The cargo's centre at ${outlook.join(", ")}, an outlook call.`] : []),
    ];
  },
};
