import { Block, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { Tally } from "../tally/tally";

// Where a term counts: one bit for each of its methods that the search must call.
export const LOADING = 1;
export const PILE = 2;
export const SKYLINE = 4;
export const BLOCK = 8;
export const CALL = 16;
export const LEG = 32;

/**
 * One named part of a plan's cost. It gives amounts in its own unit, and the objective weighs them. Each method may
 * read only what it is given, so that a move has to count again only what it touches.
 */
export abstract class Term {
  /** In restows. */
  weight: f64 = 0;
  /** All that it has counted since the objective was last itemised. */
  total: f64 = 0;

  /** `name` is its key in src/model/cost-terms.ts. */
  constructor(
    readonly name: string,
    readonly scopes: i32,
  ) {}

  /** For the containers that a call has just put down in one stack, until they are lifted. */
  ofLoading(_placed: List<Stint>, _pile: Pile, _call: i32): f64 {
    return 0;
  }

  /** For a stack that is not empty, on one leg. */
  ofPile(_pile: Pile, _leg: i32): f64 {
    return 0;
  }

  /** For the height of a stack against that of its two neighbours. */
  ofSkyline(_stack: Stack, _leg: i32): f64 {
    return 0;
  }

  /** From one block's columns of the tally, at a call and on the leg after it. */
  ofBlock(_tally: Tally, _block: Block, _call: i32): f64 {
    return 0;
  }

  /** From the work in the bays. */
  ofCall(_tally: Tally, _call: i32): f64 {
    return 0;
  }

  /** From the weights aboard. `condition` has just judged them. */
  ofLeg(_tally: Tally, _leg: i32): f64 {
    return 0;
  }

  /** For the block plan, which has no stacks: what `ofLoading` is likely to give for one such container. */
  estimate(_sample: Stint, _kg: f64, _block: Block): f64 {
    return 0;
  }
}
