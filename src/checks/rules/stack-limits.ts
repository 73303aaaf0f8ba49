import type { Stack } from "../../model/ship/vessel.ts";
import type { Container } from "../../model/voyage/container.ts";
import { isLong, tonnesOf } from "../pile.ts";
import type { Report, Rule, Stowage } from "../rule.ts";
import type { Ship } from "../ship.ts";
import { lacking, named, rounded, stackName, stackSubject, subjectOf } from "../wording.ts";

/** Allows for the rounding of decimal limits. */
const ROUNDING = 1e-6;

export function exceeds(value: number, limit: number | undefined): boolean {
  return limit !== undefined && value > limit + ROUNDING;
}

function checkWeight(stack: Stack, ship: Ship, report: Report): void {
  if (stack.maxTonnes20 === undefined && stack.maxTonnes40 === undefined) return;
  const [fore, aft] = ship.pilesOf(stack);
  const long = tonnesOf(fore.units().filter(isLong));
  const foreShort = tonnesOf(fore.units().filter((unit) => !isLong(unit)));
  const aftShort = tonnesOf(aft.units().filter((unit) => !isLong(unit)));
  const judge = (length: 20 | 40, own: number, other: number, limit: number | undefined): void => {
    const tonnes = own + other / 2;
    if (own === 0 || !exceeds(tonnes, limit)) return;
    const message = `${stackName(stack)} is overweight: ${rounded(tonnes)} t against a ${length} ft limit of ${limit} t`;
    report.fault(message, stackSubject(stack));
  };
  judge(20, Math.max(foreShort, aftShort), long, stack.maxTonnes20);
  judge(40, long, foreShort + aftShort, stack.maxTonnes40);
}

function checkHeight(stack: Stack, ship: Ship, report: Report): void {
  if (stack.maxHeight === undefined) return;
  const metres = Math.max(...ship.pilesOf(stack).map((pile) => pile.heightMm())) / 1000;
  if (!exceeds(metres, stack.maxHeight)) return;
  report.fault(`${stackName(stack)} is too high: ${metres} m against ${stack.maxHeight} m`, stackSubject(stack));
}

function checkPlugs(stack: Stack, { ship, isPlanned }: Stowage, report: Report): void {
  stack.cells.forEach(({ plugs = 0 }, height) => {
    const reefers = ship.inCell(stack, height).filter(({ container }) => container.reefer);
    const unplugged = reefers.length > plugs ? reefers.findLast(isPlanned) : undefined;
    if (unplugged) report.fault(`the running reefer ${named(unplugged)} has no plug`, subjectOf(unplugged));
  });
}

/** A limit binds only the length that it is for, so a stack with one of the two is open to the other length. */
function lackingOneLimit(stacks: Stack[], containers: Container[]): string[] {
  const lengths = [
    { feet: 20, own: "maxTonnes20", other: "maxTonnes40", takes: ["fore", "aft"] },
    { feet: 40, own: "maxTonnes40", other: "maxTonnes20", takes: ["40", "45"] },
  ] as const;
  return lengths.flatMap(({ feet, own, other, takes }) => {
    if (!containers.some(({ lengthFt }) => (lengthFt === 20) === (feet === 20))) return [];
    const takesIt = ({ cells }: Stack): boolean => cells.some((cell) => takes.some((one) => cell.takes.includes(one)));
    const open = lacking(stacks, (stack) => stack[own] !== undefined || stack[other] === undefined || !takesIt(stack));
    return open
      ? `Stack weight of ${feet} ft containers: the profile gives no ${feet} ft limit (${own}) for ${open}.`
      : [];
  });
}

/** Weight, height and plugs, in the stacks that are loaded at a call. */
export const stackLimits: Rule = {
  name: "stack-limits",
  stowage(stowage, report) {
    for (const stack of stowage.loadedStacks) {
      checkWeight(stack, stowage.ship, report);
      checkHeight(stack, stowage.ship, report);
      checkPlugs(stack, stowage, report);
    }
  },
  notChecked({ vessel: { stacks } }, containers) {
    const weights = lacking(stacks, (stack) => (stack.maxTonnes20 ?? stack.maxTonnes40) !== undefined);
    const heights = lacking(stacks, (stack) => (stack.maxHeight ?? stack.maxTop) !== undefined);
    return [
      ...(weights ? [`Stack weight: the profile gives no limit for ${weights}.`] : []),
      ...lackingOneLimit(stacks, containers),
      ...(heights ? [`Stack height: the profile gives no limit for ${heights}.`] : []),
    ];
  },
};
