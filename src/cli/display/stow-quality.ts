/** How good a legal plan is: the shape of its stow, and its cost term by term. */
import { COST_TERMS } from "../../model/cost-terms.ts";
import type { Plan } from "../../model/plan/plan.ts";
import { SHAPE_FIGURES, SHAPE_NAMES, shapeValue } from "../../model/plan/shape.ts";
import { formatTable } from "./table.ts";

const AMOUNT = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });
const WEIGHT = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const COST = new Intl.NumberFormat("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });

export function shapeLines({ shape }: Plan): string[] {
  if (!shape) return [];
  const rows = SHAPE_NAMES.map((name) => {
    const { label, meaning } = SHAPE_FIGURES[name];
    return [label, shapeValue(name, shape[name]), meaning];
  });
  // Each row reads as a sentence, so the table goes without its heading.
  return formatTable(["", "", ""], rows).split("\n").slice(2);
}

/** The dearest term first, and none that has nothing to count. */
export function costLines({ cost = [] }: Plan): string[] {
  const terms = cost.filter(({ amount }) => amount !== 0).sort((a, b) => b.cost - a.cost);
  if (terms.length === 0) return [];
  const rows = terms.map(({ term, amount, weight, cost: price }) => {
    const { label, unit } = COST_TERMS[term];
    return [label, AMOUNT.format(amount), unit, WEIGHT.format(weight), COST.format(price)];
  });
  const total = ["Total", "", "", "", COST.format(terms.reduce((sum, term) => sum + term.cost, 0))];
  return formatTable(["Term", "Amount", "", "Each", "Cost"], [...rows, total]).split("\n");
}
