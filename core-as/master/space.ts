// A block as the block plan sees it: a few kinds of room on each leg, all counted in TEU.
import { FORTY_FIVE, REEFER } from "../model/box";
import { Block, PLUG, Position, Stack, TAKES_40, TAKES_45, TAKES_AFT, TAKES_FORE } from "../model/stack";
import { DUE, HEIGHT_MM, KG_AS_LONG, TEU } from "../model/summary";
import { calls } from "../model/voyage";
import { Floats, floats } from "../support/arrays";
import { List } from "../support/list";
import { Lot } from "./lot";

const CELLS = 0;
const HEIGHT = 1;
const WEIGHT = 2;
/** Of the cells that take 20 ft containers, 45 ft ones, or have a plug. */
const SHORT_CELLS = 3;
const EXTRA_LONG_CELLS = 4;
const PLUGS = 5;
export const KINDS_OF_ROOM = 6;

const STANDARD_MM = 2591.0;
const HIGH_CUBE_MM = 2896.0;
/** Above this, a stack's weight limit is never what fills it. */
const HEAVY_TEU_KG = 32000.0;
/** Whole containers never add up to exactly the limit of every stack. */
const USABLE_WEIGHT = 0.97;

/** So many containers of a lot in a block. */
export class Share {
  count: i32 = 0;

  constructor(public lot: Lot) {}
}

/** The most height that a mix of standard and high-cube containers can use, and the tiers that it then has. */
function usableHeight(stack: Stack): f64 {
  return min(f64(stack.maxHeightMm), f64(stack.levels) * HIGH_CUBE_MM);
}

export class Space {
  readonly position: Position = new Position();
  readonly capacity: Floats = floats(KINDS_OF_ROOM);
  readonly shares: List<Share> = new List<Share>();
  /** The mean weight limits of a TEU of its cells. */
  private kgPerTeu20: f64 = 0;
  private kgPerTeu40: f64 = 0;
  /** For each call and destination, the part of its free room that lies on cargo which leaves sooner. */
  private readonly buried: Floats = floats(calls.length * (calls.length + 1));

  constructor(readonly block: Block) {
    const position = this.position;
    for (let i = 0; i < block.stacks.length; i++) this.measure(block.stacks.at(i));
    const teu = max(1.0, this.capacity[CELLS]);
    position.section = block.stacks.at(0).position.section;
    position.lcgMm = Math.round(position.lcgMm / teu);
    position.tcgMm = Math.round(position.tcgMm / teu);
    position.vcgMm = Math.round(position.vcgMm / teu);
    this.kgPerTeu20 = max(1.0, this.kgPerTeu20 / teu);
    this.kgPerTeu40 = max(1.0, this.kgPerTeu40 / teu);
    this.capacity[WEIGHT] = this.capacity[CELLS] * USABLE_WEIGHT;
    for (let call = 0; call < calls.length; call++) this.measureBuried(call);
  }

  /** How much of one kind of room a container of the lot takes. */
  need(lot: Lot, kind: i32): f64 {
    const teu = f64(lot.teu);
    if (kind === CELLS) return teu;
    if (kind === HEIGHT) return (teu * lot.heightMm) / STANDARD_MM;
    if (kind === WEIGHT) return lot.kg / (lot.teu === 1 ? this.kgPerTeu20 : this.kgPerTeu40);
    if (kind === SHORT_CELLS) return lot.teu === 1 ? 1 : 0;
    return (lot.sample.traits & (kind === PLUGS ? REEFER : FORTY_FIVE)) !== 0 ? teu : 0;
  }

  /** What the cargo that is already in the plan takes of one kind of room. */
  taken(leg: i32, kind: i32): f64 {
    let taken = 0.0;
    for (let i = 0; i < this.block.stacks.length; i++) {
      const stack = this.block.stacks.at(i);
      const summary = stack.summary;
      const teu = f64(summary.at(leg, TEU));
      if (kind === CELLS) taken += teu;
      else if (kind === HEIGHT) taken += f64(summary.at(leg, HEIGHT_MM)) / STANDARD_MM;
      else if (kind === WEIGHT) taken += min(f64(stack.teu), f64(summary.at(leg, KG_AS_LONG)) / this.kgPerTeu40);
      else taken += roomOf(stack, kind, i32(teu / 2));
    }
    return min(taken, this.capacity[kind]);
  }

  chanceOfBurying(lot: Lot): f64 {
    return this.buried[lot.from * (calls.length + 1) + lot.to];
  }

  private measure(stack: Stack): void {
    const teu = f64(stack.teu);
    const position = this.position;
    const height = usableHeight(stack);
    const tiers = min(f64(stack.levels), Math.floor(height / STANDARD_MM));
    const cells = stack.levels > 0 ? (teu * tiers) / f64(stack.levels) : 0;
    this.capacity[CELLS] += cells;
    this.capacity[HEIGHT] += tiers > 0 ? (cells / tiers) * (min(height, tiers * HIGH_CUBE_MM) / STANDARD_MM) : 0;
    for (let kind = SHORT_CELLS; kind < KINDS_OF_ROOM; kind++) this.capacity[kind] += roomOf(stack, kind, i32(tiers));
    position.lcgMm += cells * stack.position.lcgMm;
    position.tcgMm += cells * stack.position.tcgMm;
    position.vcgMm += cells * (stack.position.vcgMm + 0.38 * height);
    this.kgPerTeu20 += min(2 * f64(stack.maxKg20), cells * HEAVY_TEU_KG);
    this.kgPerTeu40 += min(f64(stack.maxKg40), cells * HEAVY_TEU_KG);
  }

  private measureBuried(call: i32): void {
    const at = call * (calls.length + 1);
    let free = 0.0;
    for (let i = 0; i < this.block.stacks.length; i++) {
      const stack = this.block.stacks.at(i);
      const teu = f64(stack.teu - stack.summary.at(call, TEU));
      free += teu;
      for (let to = stack.summary.at(call, DUE) + 1; to <= calls.length; to++) this.buried[at + to] += teu;
    }
    for (let to = 0; to <= calls.length; to++) this.buried[at + to] /= max(1.0, free);
  }
}

/** The TEU of one kind of cell in a stack's lowest levels. */
function roomOf(stack: Stack, kind: i32, levels: i32): f64 {
  let teu = 0;
  for (let level = 0; level < levels; level++) {
    const cell = stack.cell(level);
    if (kind === SHORT_CELLS) teu += (cell & TAKES_FORE) + ((cell & TAKES_AFT) >> 1);
    else if (kind === EXTRA_LONG_CELLS) teu += (cell & TAKES_45) !== 0 ? 2 : 0;
    else if (cell >= PLUG) teu += (cell & TAKES_40) !== 0 || cell >= 2 * PLUG ? 2 : 1;
  }
  return f64(teu);
}
