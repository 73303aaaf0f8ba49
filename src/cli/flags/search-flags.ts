import { type Command, InvalidArgumentError, Option } from "commander";
import { PRESET_NAMES } from "../../model/cost-terms.ts";
import { SEARCH_LIMITS } from "../../model/limits.ts";
import { STRATEGIES } from "../../model/plan/plan.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";

/** A parser for a flag's value. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (text.trim() !== "" && Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= SEARCH_LIMITS.timeLimit) return value;
  throw new InvalidArgumentError(`Give seconds above 0 and up to ${SEARCH_LIMITS.timeLimit}, such as 30 or 0.5.`);
}

export function withBudgetFlags(command: Command): Command {
  return command
    .option("--time-limit <seconds>", "for one search, construction included (default: suits the voyage)", seconds)
    .option("--iterations <n>", "stop after this many, for a repeatable plan", wholeNumber(0, Number.MAX_SAFE_INTEGER))
    .option("--seed <n>", "for the search's random choices", wholeNumber(0, SEARCH_LIMITS.seed))
    .option("--threads <n>", "searches to run side by side", wholeNumber(1, SEARCH_LIMITS.threads));
}

export function withSearchFlags(command: Command): Command {
  const strategy = new Option("--strategy <name>", "the search (default), or a strategy of the classic method");
  const preset = new Option("--preset <name>", "what to put first (default: as the voyage says, or balanced)");
  return withBudgetFlags(command).addOption(strategy.choices(STRATEGIES)).addOption(preset.choices(PRESET_NAMES));
}

/** Picks the search's settings out of a command's flags, leaving out those not given. */
export function searchSettings(flags: SearchSettings): SearchSettings {
  const { timeLimit, iterations, seed, threads, strategy, preset } = flags;
  const settings = Object.entries({ timeLimit, iterations, seed, threads, strategy, preset });
  return Object.fromEntries(settings.filter(([, value]) => value !== undefined));
}
