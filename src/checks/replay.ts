import type { CallSchedule } from "../model/plan/crane-work.ts";
import { type CallWork, isLift } from "../model/plan/plan.ts";
import type { CallFigures } from "../model/plan/verdict.ts";
import { type Container, ON_ARRIVAL } from "../model/voyage/container.ts";
import type { Call, Voyage } from "../model/voyage/voyage.ts";
import { callFigures } from "./figures.ts";
import type { Findings } from "./findings.ts";
import type { Stowed } from "./pile.ts";
import type { Departure, Step, Stowage } from "./rule.ts";
import { CARGO, Tally } from "./rules/cargo.ts";
import { RULES } from "./rules/index.ts";
import { Ship } from "./ship.ts";

/** Sails a plan call by call, and shows each move and each departure to the rules. */
export class Replay {
  movesMade = 0;
  readonly ship: Ship;
  private readonly tally: Tally;

  constructor(
    private readonly voyage: Voyage,
    containers: Container[],
    private readonly findings: Findings,
  ) {
    const ports = voyage.calls.map(({ port }) => port);
    this.ship = new Ship(voyage.vessel);
    this.ship.ballast = voyage.ballast ?? {};
    this.tally = new Tally(containers, this.ship, ports);

    const arriving = this.tally.arriving(this.findings.onArrival(CARGO));
    for (const unit of arriving) this.ship.place(unit);
    const stowage = { ...this.stowageAfter(arriving), isPlanned: () => true };
    for (const rule of RULES) {
      rule.cargo?.(containers, ({ loadCall }) =>
        findings.at(loadCall === ON_ARRIVAL ? undefined : loadCall, rule.name),
      );
      rule.arrival?.(stowage, this.findings.onArrival(rule.name));
      rule.stowage?.(stowage, this.findings.onArrival(rule.name));
    }
  }

  call(call: Call, index: number, work: (CallWork & Partial<CallSchedule>) | undefined): CallFigures {
    const { ship, tally, findings } = this;
    const cargo = findings.at(index, CARGO);
    const judges = RULES.map((rule) => ({ rule, report: findings.at(index, rule.name) }));
    const moveJudges = judges.filter(({ rule }) => rule.move);
    const steps: Step[] = [];
    for (const move of work?.moves ?? []) {
      const step = tally.admit(move, index, cargo);
      if (!step) continue;
      for (const { rule, report } of moveJudges) rule.move?.(step, ship, report);
      // A move that breaks a rule is still made, so that one fault does not set off many.
      if (isLift(move)) ship.lift(step.unit);
      else ship.place(step.unit);
      steps.push(step);
    }
    this.movesMade += steps.length;

    const arrivedWith = ship.ballast;
    ship.ballast = work?.ballast ?? arrivedWith;
    const figures = callFigures(call, steps, tally.close(work, index, cargo), ship, arrivedWith);
    const stowage = this.stowageAfter(steps.filter(({ move }) => !isLift(move)).map(({ unit }) => unit));
    const departure: Departure = { ...stowage, call, index, steps, figures, schedule: work ?? {} };
    for (const { rule, report } of judges) {
      rule.stowage?.(stowage, report);
      rule.departure?.(departure, report);
    }
    return figures;
  }

  private stowageAfter(placings: Stowed[]): Stowage {
    const { voyage, ship, tally } = this;
    return {
      voyage,
      ship,
      placed: placings.filter((unit) => ship.aboard.get(unit.container) === unit),
      loadedStacks: new Set(placings.map(({ place }) => place.stack)),
      isPlanned: ({ container }) => tally.moved.has(container),
    };
  }
}
