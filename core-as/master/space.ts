// A block as the block plan sees it: a few kinds of room on each leg, all counted in TEU.

import { FORTY_FIVE, PLUG, REEFER, TAKES_40, TAKES_45, TAKES_AFT, TAKES_FORE } from "../boundary/records";
import { HIGH_CUBE_MM, STANDARD_MM } from "../model/box";
import { Block, Position, Stack } from "../model/stack";
import { DUE, KG, KG_AS_LONG, TEU } from "../model/summary";
import { calls } from "../model/voyage";
import { suits } from "../plan/room";
import { Roll } from "../sea/lashing";
import { Floats, floats } from "../support/arrays";
import { List } from "../support/list";
import { LASHING_RESERVE, USABLE_LASHING, USABLE_WEIGHT } from "../tuning";
import { lashedKg, lashedKgBorne } from "./deck-load";
import { EMPTY, Headroom } from "./headroom";
import { Lot } from "./lot";

const CELLS = 0;
/** Counted in high cubes. */
const HEIGHT = 1;
const WEIGHT = 2;
const LASHINGS = 3;
/** Of the cells that take 20 ft containers, 45 ft ones, or have a plug. */
const SHORT_CELLS = 4;
const EXTRA_LONG_CELLS = 5;
const PLUGS = 6;
export const KINDS_OF_ROOM = 7;

/** Above this, a stack's weight limit is never what fills it. */
const HEAVY_TEU_KG = 32000.0;
/** What counts as a TEU of the lashings' room. */
const LASHED_TEU_KG = 10000.0;
/** The centre of a block's cargo, as a share of its usable height. */
const USUAL_CENTRE = 0.38;

const headroom = new Headroom();

/** So many containers of a lot in a block. */
export class Share {
  count: i32 = 0;

  constructor(public lot: Lot) {}
}

export class Space {
  readonly position: Position = new Position();
  /** By leg and kind of room. */
  readonly capacity: Floats = floats(calls.length * KINDS_OF_ROOM);
  readonly shares: List<Share> = new List<Share>();
  /** The mean weight limits of a TEU of its cells. */
  private kgPerTeu20: f64 = 0;
  private kgPerTeu40: f64 = 0;
  /** The mean of its stacks' `standardShare`. */
  private standardShare: f64 = 0;
  private readonly isLashed: bool;
  /** For each call and destination, the part of its free room that lies on cargo which leaves sooner. */
  private readonly buried: Floats = floats(calls.length * (calls.length + 1));

  constructor(readonly block: Block) {
    this.isLashed = block.stacks.at(0).isLashed;
    const position = this.position;
    const capacity = this.capacity;
    for (let i = 0; i < block.stacks.length; i++) this.measure(block.stacks.at(i));
    const teu = max(1.0, capacity[CELLS]);
    const sample = block.stacks.at(0).position;
    position.bay = sample.bay;
    position.section = sample.section;
    position.sectionLcgMm = sample.sectionLcgMm;
    position.lcgMm = Math.round(position.lcgMm / teu);
    position.tcgMm = Math.round(position.tcgMm / teu);
    position.vcgMm = Math.round(position.vcgMm / teu);
    this.kgPerTeu20 = max(1.0, this.kgPerTeu20 / teu);
    this.kgPerTeu40 = max(1.0, this.kgPerTeu40 / teu);
    capacity[WEIGHT] = capacity[CELLS] * USABLE_WEIGHT;
    capacity[LASHINGS] = (capacity[CELLS] * HEAVY_TEU_KG) / LASHED_TEU_KG;
    for (let at = KINDS_OF_ROOM; at < capacity.length; at++) capacity[at] = capacity[at - KINDS_OF_ROOM];
    for (let call = 0; call < calls.length; call++) this.measureBuried(call);
    this.measureStandardShare();
  }

  /** How much of one kind of room a container of the lot takes. */
  need(lot: Lot, kind: i32): f64 {
    const teu = f64(lot.teu);
    if (kind === CELLS) return teu;
    if (kind === HEIGHT) return teu * (this.standardShare + (1 - this.standardShare) * lot.highCubeShare);
    if (kind === WEIGHT) return lot.kg / (lot.teu === 1 ? this.kgPerTeu20 : this.kgPerTeu40);
    if (kind === LASHINGS) return this.isLashed ? lashedKg(lot.teu, lot.kg) * (1 / LASHED_TEU_KG) : 0;
    if (kind === SHORT_CELLS) return lot.teu === 1 ? 1 : 0;
    return (lot.sample.traits & (kind === PLUGS ? REEFER : FORTY_FIVE)) !== 0 ? teu : 0;
  }

  /** The TEU that standard containers could still fill on a leg, given what is used of cells and height. */
  freeTeu(leg: i32, used: Floats, at: i32): f64 {
    const cells = this.capacity[leg * KINDS_OF_ROOM + CELLS] - used[at + CELLS];
    const height = this.capacity[leg * KINDS_OF_ROOM + HEIGHT] - used[at + HEIGHT];
    return max(0.0, cells * this.standardShare > height ? height / max(0.01, this.standardShare) : cells);
  }

  /** Whether any of its stacks is open to the lot. */
  admits(lot: Lot): bool {
    const stacks = this.block.stacks;
    for (let i = 0; i < stacks.length; i++) if (suits(stacks.at(i), lot.sample)) return true;
    return false;
  }

  /** Gives the lashings' room on a leg, for the way that the ship rolls there. */
  lash(leg: i32, roll: Roll): void {
    if (!this.isLashed || calls.at(leg).outlook) return;
    let borne = 0.0;
    for (let i = 0; i < this.block.stacks.length; i++) borne += lashedKgBorne(this.block.stacks.at(i), roll);
    const usable = USABLE_LASHING * (calls.at(leg).facesUnknown ? 1 - LASHING_RESERVE / 2 : 1);
    this.capacity[leg * KINDS_OF_ROOM + LASHINGS] = (borne * usable) / LASHED_TEU_KG;
  }

  /** What the cargo that is already in the plan takes of one kind of room. */
  taken(leg: i32, kind: i32): f64 {
    let taken = 0.0;
    for (let i = 0; i < this.block.stacks.length; i++) {
      const stack = this.block.stacks.at(i);
      const summary = stack.summary;
      const teu = f64(summary.at(leg, TEU));
      const kg = f64(summary.at(leg, KG_AS_LONG));
      const holdsLong = 2 * summary.at(leg, KG_AS_LONG) > summary.at(leg, KG);
      if (teu === 0) continue;
      if (kind === CELLS || kind === HEIGHT) taken += headroomOf(stack, EMPTY, kind) - headroomOf(stack, leg, kind);
      // No 20 ft container stands on a longer one.
      else if (kind === SHORT_CELLS && holdsLong) taken += roomOf(stack, kind, stack.levels);
      else if (kind === WEIGHT) taken += min(f64(stack.teu), kg / this.kgPerTeu40);
      else if (kind === LASHINGS) taken += ((teu / 2) * lashedKg(2, (2 * kg) / teu)) / LASHED_TEU_KG;
      else taken += roomOf(stack, kind, i32(teu / 2));
    }
    return min(taken, this.capacity[kind]);
  }

  chanceOfBurying(lot: Lot): f64 {
    return this.buried[lot.from * (calls.length + 1) + lot.to];
  }

  private measure(stack: Stack): void {
    const position = this.position;
    const height = min(f64(stack.maxHeightMm), f64(stack.levels * HIGH_CUBE_MM));
    const tiers = min(stack.levels, i32(stack.maxHeightMm / STANDARD_MM));
    const cells = headroomOf(stack, EMPTY, CELLS);
    this.capacity[CELLS] += cells;
    this.capacity[HEIGHT] += headroomOf(stack, EMPTY, HEIGHT);
    for (let kind = SHORT_CELLS; kind < KINDS_OF_ROOM; kind++) this.capacity[kind] += roomOf(stack, kind, tiers);
    position.lcgMm += cells * stack.lcgMm;
    position.tcgMm += cells * stack.tcgMm;
    position.vcgMm += cells * (stack.vcgMm + USUAL_CENTRE * height);
    this.kgPerTeu20 += min(2 * f64(stack.maxKg20), cells * HEAVY_TEU_KG);
    this.kgPerTeu40 += min(f64(stack.maxKg40), cells * HEAVY_TEU_KG);
  }

  private measureStandardShare(): void {
    let room = 0.0;
    for (let i = 0; i < this.block.stacks.length; i++) {
      // An empty stack stands in for the legs after its cargo has left.
      for (let leg = EMPTY; leg <= 0; leg++) {
        headroom.measure(this.block.stacks.at(i), leg);
        room += headroom.standard;
        this.standardShare += headroom.standard * headroom.standardShare;
      }
    }
    this.standardShare = room > 0 ? this.standardShare / room : 1;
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

function headroomOf(stack: Stack, leg: i32, kind: i32): f64 {
  headroom.measure(stack, leg);
  return kind === CELLS ? headroom.standard : headroom.highCubes;
}

/** The TEU of one kind of cell in a stack's lowest levels. */
function roomOf(stack: Stack, kind: i32, levels: i32): f64 {
  let teu = 0;
  for (let level = 0; level < levels; level++) {
    const cell = stack.cell(level);
    if (kind === SHORT_CELLS) teu += i32((cell & TAKES_FORE) !== 0) + i32((cell & TAKES_AFT) !== 0);
    else if (kind === EXTRA_LONG_CELLS) teu += (cell & TAKES_45) !== 0 ? 2 : 0;
    else if (cell >= PLUG) teu += (cell & TAKES_40) !== 0 || cell >= 2 * PLUG ? 2 : 1;
  }
  return f64(teu);
}
