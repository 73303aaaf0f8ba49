import type { CallSchedule } from "../model/plan/crane-work.ts";
import type { Move } from "../model/plan/plan.ts";
import type { CallFigures } from "../model/plan/verdict.ts";
import type { Stack } from "../model/ship/vessel.ts";
import type { Container } from "../model/voyage/container.ts";
import type { Call, Voyage } from "../model/voyage/voyage.ts";
import type { Stowed } from "./pile.ts";
import type { Ship } from "./ship.ts";

/** A move that was due, with the container and cell that it names. */
export interface Step {
  move: Move;
  unit: Stowed;
}

export interface Subject {
  container?: string;
  cell?: string;
}

/** Records findings under one rule's name. On arrival nothing is the plan's fault, so all are warnings. */
export interface Report {
  fault(message: string, subject?: Subject): void;
  warn(message: string, subject?: Subject): void;
  /** A fault of the first container, unless all of them still stand where they arrived. */
  breach(message: string, involved: [Stowed, ...Stowed[]]): void;
}

/** The ship on arrival or at a departure. On arrival, everything aboard counts as newly placed. */
export interface Stowage {
  voyage: Voyage;
  ship: Ship;
  /** Placed at this call, and still there. */
  placed: Stowed[];
  /** The stacks that something was placed in at this call. */
  loadedStacks: Set<Stack>;
  /** Whether the plan has moved it, at this call or an earlier one. */
  isPlanned(unit: Stowed): boolean;
}

export interface Departure extends Stowage {
  call: Call;
  /** Of that call in the voyage. */
  index: number;
  steps: Step[];
  figures: CallFigures;
  /** What the scheduler says of its own work, where the plan has it. */
  schedule: Partial<CallSchedule>;
}

export interface Rule {
  name: string;
  /** Once, for what is declared of the cargo. A finding goes to the call that loads its container. */
  cargo?(containers: Container[], reportFor: (container: Container) => Report): void;
  /** Before the move is made. */
  move?(step: Step, ship: Ship, report: Report): void;
  /** Only for the ship as it arrives. */
  arrival?(stowage: Stowage, report: Report): void;
  /** On arrival and at each departure. */
  stowage?(stowage: Stowage, report: Report): void;
  departure?(departure: Departure, report: Report): void;
  /** What this rule cannot judge on this voyage. */
  notChecked?(voyage: Voyage, containers: Container[]): string[];
}
