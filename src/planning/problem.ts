// Everything that the core is told.

import { STRATEGIES } from "../model/plan/plan.ts";
import type { PlanOptions } from "../model/plan/plan-options.ts";
import type { Container } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { END_TAG, encode } from "./boundary/wire.ts";
import { blocksOf } from "./encode-blocks.ts";
import { callsOf } from "./encode-calls.ts";
import { boxesOf, cargoToPlan } from "./encode-cargo.ts";
import { encodeHull } from "./encode-hull.ts";
import { encodeHazards, encodeZones } from "./encode-restrictions.ts";
import { stacksOf } from "./encode-stacks.ts";
import { previousOf } from "./previous.ts";
import { searchWeights } from "./weights.ts";

export const DEFAULT_SEED = 1;

export class Problem {
  /** In the core's order. */
  readonly containers: Container[];
  private readonly records: Float64Array[];
  private readonly keepsCells: boolean;
  private readonly sameCargo: boolean;

  constructor(
    voyage: Voyage,
    private readonly options: PlanOptions,
  ) {
    const containers = cargoToPlan(voyage);
    const previous = options.previous && previousOf(voyage, containers, options.previous);
    const { bays, blocks, blockOf, craneRoom } = blocksOf(voyage.vessel.stacks);
    const hazards = encodeHazards(voyage, containers);
    const zones = encodeZones(voyage, containers);
    this.containers = containers;
    this.keepsCells = previous !== undefined && !options.afresh;
    this.sameCargo = previous?.sameCargo ?? false;
    const weights = Object.entries(searchWeights(voyage, this.keepsCells)).map(([term, weight]) => ({ term, weight }));
    const rules = {
      ashoreInRestows: voyage.rules?.ashoreInRestows ?? Infinity,
      preferredTrim: voyage.preferredTrim ?? Infinity,
      craneRoom,
      hazards: hazards.rows.length,
      segregation: hazards.rows.flat(),
      admits: zones.rows.flat(),
    };
    this.records = [
      encode("Weight", weights),
      encode("Rules", [rules]),
      encode("Call", callsOf(voyage)),
      encode("Bay", bays),
      encode("Block", blocks),
      encode("Stack", stacksOf(voyage, blockOf, containers)),
      ...encodeHull(voyage),
      encode("Box", boxesOf(voyage, containers, hazards.kindOf, zones.kindOf)),
      encode("Placing", previous?.placings ?? []),
      Float64Array.of(END_TAG),
    ];
  }

  /** With `audit`, the core works out every cost afresh after each move, and fails if its running figures differ. */
  inputFor(thread: number, { audit = false } = {}): Float64Array[] {
    const { strategy = "search", seed = DEFAULT_SEED, iterations = Infinity } = this.options;
    const { keepsCells, sameCargo } = this;
    const settings = { strategy: STRATEGIES.indexOf(strategy), seed: seed | 0, thread, iterations, audited: audit };
    return [encode("Settings", [{ ...settings, keepsCells, sameCargo }]), ...this.records];
  }
}
