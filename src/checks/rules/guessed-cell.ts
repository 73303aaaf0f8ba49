import type { Stowed } from "../pile.ts";
import type { Rule } from "../rule.ts";
import { named, subjectOf } from "../wording.ts";

const EXAMPLES = 3;

function guessUnder({ container, place }: Stowed): string | undefined {
  const { takes = [], guessed = [] } = place.stack.cells[place.height] ?? {};
  if (takes.every((what) => guessed.includes(what))) return "cell";
  const length = place.span === "both" ? String(container.lengthFt) : place.span;
  if (guessed.some((what) => what === length)) return `place for ${container.lengthFt} ft`;
  return container.reefer && guessed.includes("plugs") ? "reefer plug" : undefined;
}

/** An inferred vessel has cells, lengths and plugs that no bay plan showed. Relying on one is no fault, but is said. */
export const guessedCell: Rule = {
  name: "guessed-cell",
  departure({ placed }, report) {
    const relying = placed.filter(guessUnder);
    const [first] = relying;
    if (!first) return;
    const examples = relying.slice(0, EXAMPLES).map((unit) => `${named(unit)} (a guessed ${guessUnder(unit)})`);
    const count = relying.length === 1 ? "1 container relies" : `${relying.length} containers rely`;
    const list = examples.join(", ") + (relying.length > EXAMPLES ? ", ..." : "");
    report.warn(`${count} on cells that are guessed, and that the ship may lack: ${list}`, subjectOf(first));
  },
};
