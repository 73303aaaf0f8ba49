import { BlockRecord, StackRecord } from "../boundary/records";
import { List } from "../support/list";
import { Stint } from "./stint";
import { Summary } from "./summary";

/** Where a weight acts. Millimetres, so that moments add up exactly. */
export class Position {
  bay: i32 = 0;
  section: i32 = 0;
  sectionLcgMm: f64 = 0;
  lcgMm: f64 = 0;
  tcgMm: f64 = 0;
  vcgMm: f64 = 0;
}

/** The stacks of one bay that share their hatch covers, in the hold or on deck. */
export class Block extends BlockRecord {
  index: i32 = 0;
  readonly stacks: List<Stack> = new List<Stack>();
  /** For a hold, the blocks that stand on its covers; for a deck, the holds under it. */
  readonly across: List<Block> = new List<Block>();
  teu: f64 = 0;
  /** The mean of its stacks'. */
  tcgMm: f64 = 0;
  /** The block of its bay and level that lies opposite: itself, on the centreline or where there is none. */
  mirrorIndex: i32 = 0;
  /** The parts of its cells that have a plug, and that take 45 ft containers. */
  plugShare: f64 = 0;
  longCellShare: f64 = 0;
  /** Whether one of its stacks arrived beyond what its lashings may take once it has been lifted. */
  arrivesStrained: bool = false;
}

const noBlock = new Block();
const noSummary = new Summary(0, 0);

export class Stack extends StackRecord {
  /** In the order of loading. */
  readonly stints: List<Stint> = new List<Stint>();
  summary: Summary = noSummary;
  /** Of the calls that were replayed for the move that is being tried, as they were before it. */
  former: Summary = noSummary;
  touched: bool = false;
  /** The calls between which that move changes its stints. */
  touchedFrom: i32 = 0;
  touchedTo: i32 = 0;
  /** The rows of its summary that were replayed for it. */
  firstReplayed: i32 = 0;
  endReplayed: i32 = 0;

  index: i32 = -1;
  levels: i32 = 0;
  teu: i32 = 0;
  /** The levels of each half that take anything. */
  slotsFore: i32 = 0;
  slotsAft: i32 = 0;
  /** All that any of its cells takes, with PLUG if one has a plug. */
  takes: i32 = 0;
  block: Block = noBlock;
  readonly position: Position = new Position();
  /** The next stacks across the ship. */
  toPort: Stack | null = null;
  toStarboard: Stack | null = null;

  isLashed: bool = false;
  arrivesOverLimits: bool = false;
  /** The share of its lashings' limits that it may use while it is as it arrived. */
  strainAllowed: f64 = 1;
  /** How often its out-of-gauge cargo meets its neighbours'. */
  clashes: i32 = 0;

  cell(level: i32): i32 {
    return this.cells[min(level, this.levels)];
  }

  /** `half` is the summary's column for its height. */
  topMm(leg: i32, half: i32): f64 {
    return this.vcgMm + f64(this.summary.at(leg, half));
  }

  isFaulty(): bool {
    return this.summary.faults + this.summary.missedPins + this.clashes > 0;
  }
}

/** Holds what is left ashore, in no order. */
export const quay = new Stack();
