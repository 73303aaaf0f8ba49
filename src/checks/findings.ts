import type { Finding, Verdict } from "../model/plan/verdict.ts";
import { standsAsArrived } from "./pile.ts";
import type { Report, Subject } from "./rule.ts";
import { subjectOf } from "./wording.ts";

export class Findings {
  private readonly faults: Finding[] = [];
  private readonly warnings: Finding[] = [];

  verdict(notChecked: string[]): Verdict {
    return { passed: this.faults.length === 0, faults: this.faults, warnings: this.warnings, notChecked };
  }

  /** For one rule, at one call or for the plan as a whole. */
  at(call: number | undefined, rule: string): Report {
    const where = call === undefined ? {} : { call };
    const fault = (message: string, subject?: Subject): void => {
      this.faults.push({ rule, message, ...where, ...subject });
    };
    const warn = (message: string, subject?: Subject): void => {
      this.warnings.push({ rule, message, ...where, ...subject });
    };
    return {
      fault,
      warn,
      breach: (message, involved) => (involved.every(standsAsArrived) ? warn : fault)(message, subjectOf(involved[0])),
    };
  }

  onArrival(rule: string): Report {
    const warn = (message: string, subject?: Subject): void => {
      this.warnings.push({ rule, message: `on arrival, ${message}`, ...subject });
    };
    return { fault: warn, warn, breach: (message, [first]) => warn(message, subjectOf(first)) };
  }
}
