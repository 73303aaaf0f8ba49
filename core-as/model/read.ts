// Reads the problem in the order in which src/planning/encode-ship.ts and encode-cargo.ts write it.
import { read } from "../host";
import { floats, Ints, ints } from "../support/arrays";
import { Box, OVERHANG, RESTRICTED } from "./box";
import { Call } from "./call";
import { Draught, Section } from "./hull";
import { Block, PLUG, Stack, TAKES_40, TAKES_45, TAKES_AFT, TAKES_FORE, UNLIMITED } from "./stack";
import { Summary } from "./summary";
import { blocks, boxes, calls, hull, stacks, terms } from "./voyage";

export function readInt(): i32 {
  return i32(read());
}

export function readFlag(): bool {
  return read() !== 0;
}

function readLimit(): i32 {
  return i32(min(read(), f64(UNLIMITED)));
}

function readInts(length: i32): Ints {
  const values = ints(length);
  for (let i = 0; i < length; i++) values[i] = readInt();
  return values;
}

function readCall(): Call {
  const call = new Call();
  call.cranes = readInt();
  call.twinLift = readFlag();
  call.liftPrice = read();
  call.binds = readFlag();
  call.pairedTwenties = readFlag();
  call.lighterOnTop = readFlag();
  if (call.pairedTwenties || call.lighterOnTop) terms.lastPreference = calls.length;
  return call;
}

function readBlocks(): void {
  terms.reaches = readInt();
  terms.craneRoom = readInt();
  for (let left = readInt(); left > 0; left--) blocks.push(new Block());
  for (let i = 0; i < blocks.length; i++) {
    const block = blocks.at(i);
    block.index = i;
    block.bay = readInt();
    block.onDeck = readFlag();
    for (let left = readInt(); left > 0; left--) block.across.push(blocks.at(readInt()));
    for (let left = readInt(); left > 0; left--) block.reaches.push(readInt());
  }
}

function readCells(stack: Stack): void {
  stack.floorFore = readInt();
  stack.floorAft = readInt();
  stack.levels = readInt();
  stack.cells = ints(stack.levels + 1);
  stack.tiers = ints(stack.levels + 1);
  for (let level = 0; level < stack.levels; level++) {
    const cell = readInt();
    stack.cells[level] = cell;
    stack.tiers[level] = readInt();
    stack.takes |= (cell & (PLUG - 1)) | (cell >= PLUG ? PLUG : 0);
    stack.teu += (cell & (TAKES_40 | TAKES_45)) !== 0 ? 2 : (cell & TAKES_FORE) + ((cell & TAKES_AFT) >> 1);
  }
}

function readStack(): Stack {
  const stack = new Stack();
  stack.index = stacks.length;
  stack.block = blocks.at(readInt());
  stack.block.stacks.push(stack);
  stack.row = readInt();
  stack.position.section = readInt();
  stack.position.lcgMm = read();
  stack.position.tcgMm = read();
  stack.position.vcgMm = read();
  stack.maxKg20 = readLimit();
  stack.maxKg40 = readLimit();
  stack.maxHeightMm = readLimit();
  stack.compartment = readInt();
  stack.bulkheadFore = readFlag();
  stack.bulkheadAft = readFlag();
  stack.neighbours = readInts(4);
  readCells(stack);
  stack.summary = new Summary(calls.length);
  stack.former = new Summary(calls.length);
  return stack;
}

function readHull(): void {
  hull.maxCargoTcg = read();
  hull.minCargoLcg = read();
  hull.maxCargoLcg = read();
  hull.maxTcg = read();
  hull.minGm = read();
  for (let left = readInt(); left > 0; left--) {
    const section = new Section();
    section.lcg = read();
    section.tonnes = read();
    hull.lightTonnes += section.tonnes;
    hull.lightVerticalMoment += section.tonnes * read();
    section.minShear = read();
    section.maxShear = read();
    section.maxBending = read();
    hull.sections.push(section);
  }
  for (let left = readInt(); left > 0; left--) {
    const draught = new Draught();
    draught.displacement = read();
    draught.minLcg = read();
    draught.maxLcg = read();
    draught.km = read();
    draught.buoyancy = floats(hull.sections.length);
    for (let i = 0; i < hull.sections.length; i++) draught.buoyancy[i] = read();
    hull.table.push(draught);
  }
}

function readBox(): Box {
  const box = new Box();
  box.index = boxes.length;
  box.from = readInt();
  box.to = readInt();
  box.kg = readInt();
  box.heightMm = readInt();
  box.overTopMm = readInt();
  box.traits = readInt();
  box.priority = readInt();
  box.hazard = readInt();
  box.zone = readInt();
  box.seat = readInt();
  if (box.zone > 0) box.traits |= RESTRICTED;
  if ((box.traits & OVERHANG) !== 0) terms.hasOverhangs = true;
  return box;
}

function markRoutes(): void {
  for (let start = 0, end = 0; start < boxes.length; start = end) {
    const first = boxes.at(start);
    while (end < boxes.length && boxes.at(end).from === first.from && boxes.at(end).to === first.to) end++;
    for (let i = start; i < end; i++) {
      boxes.at(i).routeStart = start;
      boxes.at(i).routeEnd = end;
    }
  }
}

export function readVoyage(): void {
  terms.ashoreInRestows = read();
  for (let left = readInt(); left > 0; left--) calls.push(readCall());
  readBlocks();
  for (let left = readInt(); left > 0; left--) stacks.push(readStack());
  readHull();
  terms.hazards = readInt();
  terms.segregation = readInts(terms.hazards * terms.hazards);
  terms.admits = readInts(readInt() * stacks.length);
  for (let left = readInt(); left > 0; left--) boxes.push(readBox());
  markRoutes();
}
