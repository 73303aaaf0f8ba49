import { groupBy } from "../../model/group-by.ts";
import { ashoreInWords } from "../../model/plan/forecast.ts";
import { FRAGILITY_TITLE } from "../../model/plan/fragility.ts";
import { headlineOf, isFitToSend } from "../../model/plan/headline.ts";
import { editionOf, type Plan } from "../../model/plan/plan.ts";
import type { Finding } from "../../model/plan/verdict.ts";
import { EXIT } from "./exit.ts";
import { fragilityLines } from "./fragility-table.ts";
import { planTable } from "./plan-table.ts";
import { costLines, shapeLines } from "./stow-quality.ts";
import { counted } from "./table.ts";
import { note, print, printJson, warn } from "./terminal.ts";

const FAULTS_OF_A_RULE = 10;
const WARNINGS_OF_A_RULE = 3;
const NAMES_OF_A_REASON = 5;

/** The first few of each rule, so that one rule cannot push the others off the screen. */
function findingLines(plan: Plan, findings: Finding[], most: number): string[] {
  const { calls, firstCall = 0 } = plan;
  const where = (call?: number): string =>
    call === undefined ? "" : `call ${firstCall + call + 1} ${calls[call]?.port}: `;
  return [...groupBy(findings, ({ rule }) => rule)].flatMap(([rule, group]) => [
    ...group.slice(0, most).map(({ call, message }) => `${rule}: ${where(call)}${message}`),
    ...(group.length > most ? [`${rule}: and ${group.length - most} more, which --json lists`] : []),
  ]);
}

function ashoreLines({ calls }: Plan): string[] {
  return calls.flatMap(({ port, leftAshore }) =>
    [...groupBy(leftAshore, ({ reason }) => reason)].map(([reason, group]) => {
      const names = group.slice(0, NAMES_OF_A_REASON).map(({ container }) => container);
      const rest = group.length > names.length ? ` and ${group.length - names.length} more` : "";
      return `${port}: ${names.join(", ")}${rest}: ${reason}`;
    }),
  );
}

function overstowLines({ overstows = [] }: Plan): string[] {
  const lines = overstows
    .slice(0, FAULTS_OF_A_RULE)
    .map(({ container, cell, blocks, port }) => `${container} in ${cell} blocks ${blocks} at ${port}`);
  const more = overstows.length - lines.length;
  return more > 0 ? [...lines, `and ${more} more, which --json lists`] : lines;
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : ["", title, ...lines.map((line) => `  ${line}`)];
}

function conclusion({ voyage, verdict, totals, search, changes, overstows }: Plan): string {
  const bound = search?.restowsLowerBound ? ` (this cargo needs at least ${search.restowsLowerBound})` : "";
  const costs = [
    counted(totals.restows, "restow") + bound,
    ...(overstows ? [counted(overstows.length, "overstow")] : []),
    ashoreInWords(totals),
    ...(changes ? [`${counted(changes.length, "cell")} changed`] : []),
  ];
  const outcome = verdict.passed ? headlineOf(verdict).words : `has ${counted(verdict.faults.length, "fault")}`;
  const cautions = verdict.cautions ? ` (${verdict.cautions.join("; ")})` : "";
  return `The plan for ${voyage} ${outcome}${cautions}: ${costs.join(", ")}.`;
}

/** The plan's verdict and figures, without its moves. */
function planSummary({ calls, number, isDraft, ...rest }: Plan): object {
  const { voyage, verdict, totals, shape, cost, fragility, search, changes, overstows, firstCall } = rest;
  const summaries = calls.map(({ port, figures, leftAshore }) => ({ port, figures, leftAshore }));
  const figures = { totals, shape, cost, fragility, search };
  return { voyage, number, isDraft, verdict, ...figures, changes, overstows, firstCall, calls: summaries };
}

/** Prints a checked plan, and sets the exit code to 1 if it breaks a rule. `json` may add fields to the summary. */
export function showPlan(plan: Plan, { json }: { json?: boolean | object } = {}): void {
  const { passed, faults, warnings, notChecked } = plan.verdict;
  warn(findingLines(plan, warnings, WARNINGS_OF_A_RULE));
  if (json) printJson({ ...planSummary(plan), ...(json === true ? {} : json) });
  else {
    const edition = editionOf(plan);
    const lines = [
      ...(edition ? [`${plan.voyage}, ${edition}`, ""] : []),
      planTable(plan),
      ...section("Shape of the stow", shapeLines(plan)),
      ...section("Cost of the calls that the search could change, in restows", costLines(plan)),
      ...section(FRAGILITY_TITLE, plan.fragility ? fragilityLines(plan.fragility) : []),
      ...section("Left ashore", ashoreLines(plan)),
      ...section("Overstows", overstowLines(plan)),
      ...section("Not checked", notChecked),
      ...section("Faults", findingLines(plan, faults, FAULTS_OF_A_RULE)),
    ];
    print([...lines, "", conclusion(plan)].join("\n"));
  }
  if (passed) return;
  process.exitCode = EXIT.broken;
  note(`error: the plan breaks ${[...new Set(faults.map(({ rule }) => rule))].join(", ")}`);
}

/** The files of a bad plan are written too, since a planner needs them to mend it. They look like any others. */
export function warnAgainstSending({ verdict }: Plan, folder: string, files: string[]): void {
  if (isFitToSend(verdict) || !files.some((name) => name.endsWith(".edi"))) return;
  const written = `the BAPLIE and MOVINS files in ${folder}`;
  warn([`${written} are those of a plan that ${headlineOf(verdict).words}: do not send them to a terminal`]);
}
