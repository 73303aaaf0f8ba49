import { COST_TERMS, PRESETS, TERM_NAMES, type TermName, type Weights } from "../model/cost-terms.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

/** In a replan a tidier stow or a shorter stay is welcome, but little reason to give a container another cell. */
const REPLAN_DISCOUNT = 8;
const UNDISCOUNTED: TermName[] = ["restows", "changes", "heavyOnLight", "lowGm"];

function mapWeights(weightOf: (term: TermName) => number): Weights {
  return Object.fromEntries(TERM_NAMES.map((term) => [term, weightOf(term)])) as Weights;
}

/** What the voyage sets for a term, or else its preset's share of the default. */
export function weightsOf({ objective = {}, rules }: Voyage): Weights {
  const factors: Partial<Weights> = PRESETS[objective.preset ?? "balanced"].factors;
  const given: Partial<Weights> = { berthTime: rules?.berthHourInRestows, ...objective.weights };
  return mapWeights((term) => given[term] ?? COST_TERMS[term].weight * (factors[term] ?? 1));
}

/** Those by which the core searches. */
export function searchWeights(voyage: Voyage, keepsCells: boolean): Weights {
  const weights = weightsOf(voyage);
  if (!keepsCells) return { ...weights, changes: 0 };
  return mapWeights((term) => weights[term] / (UNDISCOUNTED.includes(term) ? 1 : REPLAN_DISCOUNT));
}
