import { headlineOf } from "../../model/plan/headline.ts";
import type { Difference, DraftAnswer, LegRoom, Outcome } from "../../service/answers.ts";
import { counted, fixed, formatTable } from "./table.ts";

export function roomTable(legs: LegRoom[]): string {
  const rows = legs.map(({ call, from, to, teu, tonnes, plugs }) => [call, from, to, teu, tonnes, plugs]);
  return formatTable(["Call", "From", "To", "Free TEU", "Free tonnes", "Free plugs"], rows);
}

export function differenceTable(differences: Difference[]): string {
  const change = (was: string | number | undefined, now: string | number): string =>
    `${was === undefined ? "" : `${was} > `}${now}`;
  const rows = differences.map(({ container, was = "-", now = "-", to, wasTo, weightKg, wasKg, cause }) => [
    container,
    was,
    now,
    change(wasTo, to),
    change(wasKg, weightKg),
    cause,
  ]);
  return formatTable(["Container", "Was", "Now", "To", "kg", "Cause"], rows);
}

/** What a draft changes, against the current plan. */
export function draftSummary({ added, fitted, leftAshore, differenceCount, before, after }: DraftAnswer): string {
  const leastGm = ({ calls }: Outcome): string | undefined => {
    const gms = calls.flatMap(({ gm }) => gm ?? []);
    return gms.length > 0 ? fixed(Math.min(...gms), 2) : undefined;
  };
  const row = (name: string, outcome: Outcome) => {
    const { restows, leftAshore: ashore, berthHours } = outcome;
    return [
      name,
      restows,
      ashore,
      berthHours ? fixed(berthHours, 1) : undefined,
      leastGm(outcome),
      headlineOf(outcome).words,
    ];
  };
  const header = ["Plan", "Restows", "Ashore", "Berth hours", "Least GM", "Verdict"];
  const said = [
    ...(added > 0 ? [`${fitted} of ${counted(added, "new container")} would be loaded`] : []),
    ...(leftAshore.length > added - fitted
      ? [`${leftAshore.length - (added - fitted)} others would be left ashore`]
      : []),
    `${counted(differenceCount, "container")} would change`,
    ...(after.cautions ?? []),
  ];
  return `${formatTable(header, [row("Current", before), row("Draft", after)])}\n\n${said.join("; ")}.`;
}
