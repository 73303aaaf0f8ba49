import { Ints, ints } from "../support/arrays";
import { List } from "../support/list";
import { Stint } from "./stint";
import { Summary } from "./summary";

// What a cell takes. Its number of plugs stands above these bits.
export const TAKES_FORE = 1;
export const TAKES_AFT = 2;
export const TAKES_40 = 4;
export const TAKES_45 = 8;
export const PLUG = 16;

/** Stands for a limit that does not bind. Sums of a few stay within 32 bits. */
export const UNLIMITED = 100000000;

/** Where a weight acts. Millimetres, so that moments add up exactly. */
export class Position {
  section: i32 = 0;
  lcgMm: f64 = 0;
  tcgMm: f64 = 0;
  vcgMm: f64 = 0;
}

/** The stacks of one bay that share their hatch covers, in the hold or on deck. */
export class Block {
  index: i32 = 0;
  bay: i32 = 0;
  onDeck: bool = false;
  stacks: List<Stack> = new List<Stack>();
  /** For a hold, the blocks that stand on its covers; for a deck, the holds under it. */
  across: List<Block> = new List<Block>();
  /** The runs of neighbouring bays, too close for two cranes, that its bay is part of. */
  reaches: List<i32> = new List<i32>();
}

const noBlock = new Block();
const noSummary = new Summary(0);

export class Stack {
  /** In the order of loading. */
  stints: List<Stint> = new List<Stint>();
  summary: Summary = noSummary;
  /** The summary before the move that is being tried. */
  former: Summary = noSummary;
  touched: bool = false;

  index: i32 = -1;
  levels: i32 = 0;
  /** One entry a level, and one more that takes nothing. */
  cells: Ints = ints(1);
  tiers: Ints = ints(1);
  floorFore: i32 = 0;
  floorAft: i32 = 0;
  teu: i32 = 0;
  /** All that any of its cells takes, with PLUG if one has a plug. */
  takes: i32 = 0;
  maxKg20: i32 = UNLIMITED;
  maxKg40: i32 = UNLIMITED;
  maxHeightMm: i32 = UNLIMITED;
  arrivesOverLimits: bool = false;
  block: Block = noBlock;
  position: Position = new Position();

  row: i32 = 0;
  /** How many bulkheads lie ahead of it, and whether one is at its fore or aft end. */
  compartment: i32 = 0;
  bulkheadFore: bool = false;
  bulkheadAft: bool = false;
  /** The indices of the stacks to its left, right, front and back, or -1. */
  neighbours: Ints = ints(4);
  /** How often its out-of-gauge cargo meets its neighbours'. */
  clashes: i32 = 0;

  cell(level: i32): i32 {
    return this.cells[min(level, this.levels)];
  }

  isFaulty(): bool {
    return this.summary.faults + this.summary.missedPins + this.clashes > 0;
  }
}

/** Holds what is left ashore, in no order. */
export const quay = new Stack();
