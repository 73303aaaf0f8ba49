import { craneRate } from "../../model/voyage/crane-rate.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import type { Hoist } from "./hoists.ts";

/** Two cranes at work stand at least this many bay numbers apart: one free 40 ft bay. */
export const CRANE_SPACING = 8;
const BAY_NUMBERS_PER_BAY = 4;

export interface Crane {
  /** From 1, the foremost. */
  number: number;
  moveSeconds: number;
}

/** Neighbouring cranes that work a call together. */
export interface Deployment {
  cranes: Crane[];
  coverSeconds: number;
  bayTravelSeconds: number;
}

const paceOf = (cranes: Crane[]): number => cranes.reduce((pace, crane) => pace + 1 / crane.moveSeconds, 0);

/** The fastest `size` neighbours among the call's cranes; the others stay parked beyond them. */
export function deploymentOf(call: Call, size: number): Deployment {
  const numbers = Array.from({ length: call.cranes ?? size }, (_, index) => index + 1);
  const all = numbers.map((number): Crane => ({ number, moveSeconds: Math.ceil(3600 / craneRate(call, number)) }));
  let cranes = all.slice(0, size);
  for (let first = 1; first + size <= all.length; first++) {
    const others = all.slice(first, first + size);
    if (paceOf(others) > paceOf(cranes)) cranes = others;
  }
  return { cranes, coverSeconds: Math.ceil(call.hatchCoverSeconds ?? 0), bayTravelSeconds: call.bayTravelSeconds ?? 0 };
}

export function hoistSeconds(deployment: Deployment, crane: Crane, hoist: Hoist): number {
  return hoist.cover ? deployment.coverSeconds : crane.moveSeconds;
}

export function travelSeconds(deployment: Deployment, bayNumbers: number): number {
  return Math.ceil((Math.abs(bayNumbers) / BAY_NUMBERS_PER_BAY) * deployment.bayTravelSeconds);
}

export function fastestCrane({ cranes }: Deployment): Crane {
  return cranes.reduce((fastest, crane) => (crane.moveSeconds < fastest.moveSeconds ? crane : fastest));
}

/** How many of its fastest crane the deployment is worth. */
export function strengthOf(deployment: Deployment): number {
  const { moveSeconds } = fastestCrane(deployment);
  return deployment.cranes.reduce((strength, crane) => strength + moveSeconds / crane.moveSeconds, 0);
}
