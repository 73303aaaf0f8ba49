import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { compact, unlessEmpty } from "./compact.ts";
import { readWords } from "./names.ts";

export type Handling = Pick<CargoEntry, "stow" | "topOfStack" | "handling">;

const DECK = "(ON|ABOVE|WEATHER)?DE?CK|ONDK|ONHATCH";
const HOLD = "(UNDER|BELOW|U)DE?CK|UNDK|(IN|INTO)?HOLD";

/** SMDG handling codes, old and new, and the words that people use for them. */
const MEANINGS: [spellings: RegExp, meaning: Handling][] = [
  [new RegExp(`^(OD|OND|${DECK}|(NO|NOT|NEVER)(${HOLD}))$`), { stow: "deck" }],
  [new RegExp(`^(UD|UND|${HOLD}|(NO|NOT|NEVER)(${DECK}))$`), { stow: "hold" }],
  [/^(TS|NO|(ON)?TOP(OFSTACK|TIER)?|(NO|NOT)(OVERSTOW(AGE)?|STACK)|NOTHING(ABOVE|ONTOP))$/, { topOfStack: true }],
  [new RegExp(`^(OT|ODT|(${DECK})(ON)?TOP)$`), { stow: "deck", topOfStack: true }],
  [new RegExp(`^(UT|UDT|(${HOLD})(ON)?TOP)$`), { stow: "hold", topOfStack: true }],
  [/^UW$/, { stow: "hold", handling: ["UW"] }],
];

/** Words that add nothing to an instruction. */
const PADDING =
  /\b(STOW(AGE|ED)?|LOAD(ED|ING)?|SHIP(PED)?|KEEP|ONLY|MUST|TO|BE|DO|THE|PLEASE|PLS|REQUIRED|REQUEST(ED)?|CARGO)\b/g;
/** These ask for more than a level, which is obeyed while the rest is passed on. */
const LEVELS_AND_MORE: [start: RegExp, stow: Handling["stow"]][] = [
  [/^(ODP$|(ON|ABOVE) ?DECK )/, "deck"],
  [/^(UDW$|(UNDER|BELOW) ?(DECK |WATER ?LINE))/, "hold"],
];
const LEAVES_A_CHOICE =
  /\b(IF|OR|UNLESS|PREFER\w*|POSSIBLE|ALLOWED|PERMITTED|OPTION\w*|OK|NOT?|PROHIBITED|FORBIDDEN)\b|. (DECK|HOLD)\b.* (DECK|HOLD)\b/;

const wordsOf = (instruction: string): string =>
  instruction
    .toUpperCase()
    .replace(/[^A-Z\d]+/g, " ")
    .replace(PADDING, "")
    .replace(/ +/g, " ")
    .trim();

/** Of a text that is one instruction and nothing else. */
export function meaningOf(instruction: string): Handling | undefined {
  const word = wordsOf(instruction).replaceAll(" ", "");
  // "No" is a code only where it stands alone, and not in "no cargo".
  if (word === "NO" && instruction.trim().length > 2) return undefined;
  const bare = word.replace(/^STOW(AGE)?(?=.{4})|(?<=DECK|HOLD|TOP)(ONLY|STOW(AGE)?)$/g, "");
  return MEANINGS.find(([spellings]) => spellings.test(bare))?.[1];
}

/** The codes of a text such as "UD AB" or "OD/TS", or else that text. In "NO OD", the first is a word. */
export function codesIn(text: string): string[] {
  const codes = text.trim().split(/[ /+-]+/, 20);
  const areCodes = codes.every((code) => /^(?!NO[TN]?$|OR$|IF$)\w{2,3}$/i.test(code));
  return areCodes && !meaningOf(text) && codes.some(meaningOf) ? codes : [text];
}

function levelIn(instruction: string): Handling {
  const words = wordsOf(instruction);
  const stow = LEAVES_A_CHOICE.test(words) ? undefined : LEVELS_AND_MORE.find(([start]) => start.test(words))?.[1];
  return compact({ stow, handling: [instruction] });
}

/** Instructions that the planner cannot obey are kept in `handling`, to be passed on. */
export function readHandling(instructions: string[]): Handling {
  const result: Handling = {};
  const others = new Set<string>();
  for (const instruction of instructions.flatMap((text) => readWords(text.toUpperCase()) ?? [])) {
    const { handling = [], ...fields } = meaningOf(instruction) ?? levelIn(instruction);
    // Of two that contradict each other, the first is obeyed.
    if (result.stow && fields.stow && result.stow !== fields.stow) others.add(instruction);
    else Object.assign(result, fields);
    for (const code of handling) others.add(code);
  }
  return compact({ ...result, handling: unlessEmpty([...others]) });
}

/** Names what is passed on though it speaks of a place in the stow. */
export function unobeyed({ stow, handling = [] }: Handling): string[] {
  return handling.filter((text) => {
    const level = (meaningOf(text) ?? levelIn(text)).stow;
    return level ? level !== stow : /\b(DECK|HOLD|TOP)\b/.test(text);
  });
}

export function handlingCodes({ stow, topOfStack, handling = [] }: Handling): string[] {
  const codes = { deck: ["OD", "OT"], hold: ["UD", "UT"], any: [undefined, "TS"] }[stow ?? "any"];
  const code = codes[topOfStack ? 1 : 0];
  return code ? [code, ...handling] : handling;
}
