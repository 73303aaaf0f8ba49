// Reads the problem's records, and links them up.
import {
  BayRecord,
  BlockRecord,
  BoxRecord,
  CallRecord,
  END_TAG,
  HullRecord,
  HydrostaticRowRecord,
  LashingRecord,
  LONG,
  PLUG,
  PlacingRecord,
  RulesRecord,
  SectionRecord,
  SettingsRecord,
  StackRecord,
  TAKES_40,
  TAKES_45,
  TAKES_AFT,
  TAKES_FORE,
  TankRecord,
  WeightRecord,
} from "../boundary/records";
import { readInt } from "../boundary/wire";
import { Box, OVERHANG, RESTRICTED } from "./box";
import { Call } from "./call";
import { Block, Stack } from "./stack";
import { Summary } from "./summary";
import {
  bays,
  blocks,
  boxes,
  calls,
  hull,
  lashing,
  previousPlacings,
  rules,
  settings,
  stacks,
  weights,
} from "./voyage";

function readRecord(tag: i32): void {
  if (tag === BoxRecord.TAG) boxes.add(new Box()).read();
  else if (tag === PlacingRecord.TAG) previousPlacings.add(new PlacingRecord()).read();
  else if (tag === StackRecord.TAG) stacks.add(new Stack()).read();
  else if (tag === BlockRecord.TAG) blocks.add(new Block()).read();
  else if (tag === BayRecord.TAG) bays.add(new BayRecord()).read();
  else if (tag === CallRecord.TAG) calls.add(new Call()).read();
  else if (tag === SectionRecord.TAG) hull.sections.add(new SectionRecord()).read();
  else if (tag === HydrostaticRowRecord.TAG) hull.table.add(new HydrostaticRowRecord()).read();
  else if (tag === TankRecord.TAG) hull.tanks.add(new TankRecord()).read();
  else if (tag === WeightRecord.TAG) weights.add(new WeightRecord()).read();
  else if (tag === HullRecord.TAG) hull.read();
  else if (tag === RulesRecord.TAG) rules.read();
  else if (tag === SettingsRecord.TAG) settings.read();
  else if (tag === LashingRecord.TAG) {
    lashing.read();
    rules.hasLashing = true;
  } else throw new Error("a record of no known kind");
}

function measureCells(stack: Stack): void {
  stack.levels = stack.cells.length - 1;
  for (let level = 0; level < stack.levels; level++) {
    const cell = stack.cells[level];
    const long = TAKES_40 | TAKES_45;
    stack.takes |= (cell & (PLUG - 1)) | (cell >= PLUG ? PLUG : 0);
    if ((cell & (long | TAKES_FORE)) !== 0) stack.slotsFore++;
    if ((cell & (long | TAKES_AFT)) !== 0) stack.slotsAft++;
  }
  stack.teu = stack.slotsFore + stack.slotsAft;
}

function linkStack(stack: Stack, index: i32): void {
  stack.index = index;
  stack.block = blocks.at(stack.blockIndex);
  stack.block.stacks.push(stack);
  if (stack.neighbours[0] >= 0) stack.toPort = stacks.at(stack.neighbours[0]);
  if (stack.neighbours[1] >= 0) stack.toStarboard = stacks.at(stack.neighbours[1]);
  measureCells(stack);

  const position = stack.position;
  position.bay = stack.block.bayIndex;
  position.section = stack.section;
  if (hull.sections.length > 0) position.sectionLcgMm = Math.round(hull.sections.at(stack.section).lcg * 1000);
  position.lcgMm = stack.lcgMm;
  position.tcgMm = stack.tcgMm;
  position.vcgMm = stack.vcgMm;

  stack.isLashed = rules.hasLashing && stack.block.onDeck;
  const pileRoom = stack.isLashed ? stack.levels + 1 : 0;
  stack.summary = new Summary(calls.length, pileRoom);
  stack.former = new Summary(calls.length, pileRoom);
}

function linkBlock(block: Block, index: i32): void {
  block.index = index;
  for (let i = 0; i < block.acrossIndices.length; i++) block.across.push(blocks.at(block.acrossIndices[i]));
  let cells = 0.0;
  for (let i = 0; i < block.stacks.length; i++) {
    const stack = block.stacks.at(i);
    block.teu += f64(stack.teu);
    block.tcgMm += stack.tcgMm / f64(block.stacks.length);
    for (let level = 0; level < stack.levels; level++) {
      cells++;
      if (stack.cell(level) >= PLUG) block.plugShare++;
      if ((stack.cell(level) & TAKES_45) !== 0) block.longCellShare++;
    }
  }
  block.plugShare /= max(1.0, cells);
  block.longCellShare /= max(1.0, cells);
}

function nearestOpposite(block: Block): Block {
  let nearest = block;
  for (let i = 0; i < blocks.length; i++) {
    const other = blocks.at(i);
    if (other.bayIndex !== block.bayIndex || other.onDeck !== block.onDeck) continue;
    if (abs(other.tcgMm + block.tcgMm) < abs(nearest.tcgMm + block.tcgMm)) nearest = other;
  }
  return nearest;
}

function linkMirror(block: Block): void {
  const opposite = nearestOpposite(block);
  block.mirrorIndex = nearestOpposite(opposite) === block ? opposite.index : block.index;
}

function linkBoxes(): void {
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    const before = boxes.at(max(0, i - 1));
    const sameRoute = box.from === before.from && box.to === before.to;
    box.index = i;
    box.routeStart = sameRoute ? before.routeStart : i;
    box.alikeStart = sameRoute && ((box.traits ^ before.traits) & LONG) === 0 ? before.alikeStart : i;
    if (box.zone > 0) box.traits |= RESTRICTED;
    if ((box.traits & OVERHANG) !== 0) rules.hasOverhangs = true;
  }
  for (let i = boxes.length - 1; i >= 0; i--) {
    const box = boxes.at(i);
    const after = boxes.at(min(boxes.length - 1, i + 1));
    box.routeEnd = after !== box && after.routeStart === box.routeStart ? after.routeEnd : i + 1;
    box.alikeEnd = after !== box && after.alikeStart === box.alikeStart ? after.alikeEnd : i + 1;
  }
}

export function readVoyage(): void {
  for (let tag = readInt(); tag !== END_TAG; tag = readInt()) readRecord(tag);
  for (let call = 0; call < calls.length; call++) {
    if (calls.at(call).pairedTwenties || calls.at(call).lighterOnTop) rules.lastPreference = call;
  }
  for (let i = 0; i < stacks.length; i++) linkStack(stacks.at(i), i);
  for (let i = 0; i < blocks.length; i++) linkBlock(blocks.at(i), i);
  for (let i = 0; i < blocks.length; i++) linkMirror(blocks.at(i));
  for (let i = 0; i < previousPlacings.length; i++)
    boxes.at(previousPlacings.at(i).box).wasLoaded = settings.keepsCells;
  linkBoxes();
}
