// Made by the build from src/planning/boundary/records.ts, which explains each field. Edit that file.
import { Floats, floats, Ints, ints } from "../support/arrays";
import * as wire from "./wire";

export const END_TAG = 0;
export const LONG = 1;
export const FORTY_FIVE = 2;
export const REEFER = 4;
export const TOP_ONLY = 8;
export const OVER_LEFT = 16;
export const OVER_RIGHT = 32;
export const OVER_FRONT = 64;
export const OVER_BACK = 128;
export const PINNED = 256;
export const TAKES_FORE = 1;
export const TAKES_AFT = 2;
export const TAKES_40 = 4;
export const TAKES_45 = 8;
export const PLUG = 16;
export const FORECAST = 0;
export const OPTIONAL = 1;
export const FIRM = 2;
export const HIGH = 3;
export const FORE = 0;
export const AFT = 1;
export const BOTH = 2;
export const LEVEL_SHIFT = 2;
export const STACK_SHIFT = 11;
export const NO_SEAT = -1;
export const UNLIMITED = 100000000;
export const NO_SUCH_CELL = 1;
export const NO_ROOM = 2;
export const NO_SUPPORT = 4;
export const TOO_HIGH = 8;
export const TOO_HEAVY = 16;
export const HEAVIER_ON_TOP = 32;
export const LONE_TWENTY = 64;
export const NO_PLUG = 128;
export const NOT_ADMITTED = 256;
export const NO_CLEARANCE = 512;
export const NOT_SEGREGATED = 1024;
export const NOT_IN_PLACE = 2048;
export const OVERSTRAINS = 4096;
export const OUT_OF_BALANCE = 8192;
export const TOO_MANY_RESTOWS = 16384;
export const TOO_DEEP = 32768;
export const PIN_MISSED = 65536;
export const OUT_OF_TIME = 131072;

export class SettingsRecord {
  static readonly TAG: i32 = 1900000000;
  strategy: i32 = 0;
  seed: i32 = 0;
  thread: i32 = 0;
  iterations: f64 = 0;
  keepsCells: bool = false;
  sameCargo: bool = false;
  audited: bool = false;

  read(): void {
    this.strategy = wire.readInt();
    this.seed = wire.readInt();
    this.thread = wire.readInt();
    this.iterations = wire.readReal();
    this.keepsCells = wire.readFlag();
    this.sameCargo = wire.readFlag();
    this.audited = wire.readFlag();
  }
}

export class WeightRecord {
  static readonly TAG: i32 = 1900000001;
  term: string = "";
  weight: f64 = 0;

  read(): void {
    this.term = wire.readText();
    this.weight = wire.readReal();
  }
}

export class RulesRecord {
  static readonly TAG: i32 = 1900000002;
  ashoreInRestows: f64 = 0;
  preferredTrim: f64 = 0;
  craneRoom: i32 = 0;
  hazards: i32 = 0;
  segregation: Ints = ints(0);
  admits: Ints = ints(0);

  read(): void {
    this.ashoreInRestows = wire.readReal();
    this.preferredTrim = wire.readReal();
    this.craneRoom = wire.readInt();
    this.hazards = wire.readInt();
    this.segregation = wire.readInts();
    this.admits = wire.readInts();
  }
}

export class CallRecord {
  static readonly TAG: i32 = 1900000003;
  cranes: i32 = 0;
  twinLift: bool = false;
  hoursPerLift: f64 = 0;
  coverLifts: f64 = 0;
  travelLifts: f64 = 0;
  restowPrice: f64 = 0;
  restowInPlace: bool = false;
  outlook: bool = false;
  pairedTwenties: bool = false;
  lighterOnTop: bool = false;
  maxDraught: f64 = 0;

  read(): void {
    this.cranes = wire.readInt();
    this.twinLift = wire.readFlag();
    this.hoursPerLift = wire.readReal();
    this.coverLifts = wire.readReal();
    this.travelLifts = wire.readReal();
    this.restowPrice = wire.readReal();
    this.restowInPlace = wire.readFlag();
    this.outlook = wire.readFlag();
    this.pairedTwenties = wire.readFlag();
    this.lighterOnTop = wire.readFlag();
    this.maxDraught = wire.readReal();
  }
}

export class BayRecord {
  static readonly TAG: i32 = 1900000004;
  reachEnd: i32 = 0;

  read(): void {
    this.reachEnd = wire.readInt();
  }
}

export class BlockRecord {
  static readonly TAG: i32 = 1900000005;
  bayIndex: i32 = 0;
  onDeck: bool = false;
  covers: f64 = 0;
  bayShare: f64 = 0;
  acrossIndices: Ints = ints(0);

  read(): void {
    this.bayIndex = wire.readInt();
    this.onDeck = wire.readFlag();
    this.covers = wire.readReal();
    this.bayShare = wire.readReal();
    this.acrossIndices = wire.readInts();
  }
}

export class StackRecord {
  static readonly TAG: i32 = 1900000006;
  blockIndex: i32 = 0;
  row: i32 = 0;
  section: i32 = 0;
  lcgMm: f64 = 0;
  tcgMm: f64 = 0;
  vcgMm: f64 = 0;
  maxKg20: i32 = 0;
  maxKg40: i32 = 0;
  maxHeightMm: i32 = 0;
  compartment: i32 = 0;
  bulkheadFore: bool = false;
  bulkheadAft: bool = false;
  neighbours: Ints = ints(0);
  neighbourSides: Ints = ints(0);
  neighbourGapsCm: Ints = ints(0);
  floorFore: i32 = 0;
  floorAft: i32 = 0;
  cells: Ints = ints(0);
  tiers: Ints = ints(0);

  read(): void {
    this.blockIndex = wire.readInt();
    this.row = wire.readInt();
    this.section = wire.readInt();
    this.lcgMm = wire.readReal();
    this.tcgMm = wire.readReal();
    this.vcgMm = wire.readReal();
    this.maxKg20 = wire.readInt();
    this.maxKg40 = wire.readInt();
    this.maxHeightMm = wire.readInt();
    this.compartment = wire.readInt();
    this.bulkheadFore = wire.readFlag();
    this.bulkheadAft = wire.readFlag();
    this.neighbours = wire.readInts();
    this.neighbourSides = wire.readInts();
    this.neighbourGapsCm = wire.readInts();
    this.floorFore = wire.readInt();
    this.floorAft = wire.readInt();
    this.cells = wire.readInts();
    this.tiers = wire.readInts();
  }
}

export class HullRecord {
  static readonly TAG: i32 = 1900000007;
  maxCargoTcg: f64 = 0;
  minCargoLcg: f64 = 0;
  maxCargoLcg: f64 = 0;
  maxTcg: f64 = 0;
  maxGm: f64 = 0;
  knowsGm: bool = false;
  knowsDraught: bool = false;
  aftPerpendicular: f64 = 0;
  forePerpendicular: f64 = 0;
  propellerLcg: f64 = 0;
  propellerDraught: f64 = 0;

  read(): void {
    this.maxCargoTcg = wire.readReal();
    this.minCargoLcg = wire.readReal();
    this.maxCargoLcg = wire.readReal();
    this.maxTcg = wire.readReal();
    this.maxGm = wire.readReal();
    this.knowsGm = wire.readFlag();
    this.knowsDraught = wire.readFlag();
    this.aftPerpendicular = wire.readReal();
    this.forePerpendicular = wire.readReal();
    this.propellerLcg = wire.readReal();
    this.propellerDraught = wire.readReal();
  }
}

export class SectionRecord {
  static readonly TAG: i32 = 1900000008;
  lcg: f64 = 0;
  tonnes: f64 = 0;
  vcg: f64 = 0;
  minShear: f64 = 0;
  maxShear: f64 = 0;
  maxBending: f64 = 0;
  maxTorsion: f64 = 0;

  read(): void {
    this.lcg = wire.readReal();
    this.tonnes = wire.readReal();
    this.vcg = wire.readReal();
    this.minShear = wire.readReal();
    this.maxShear = wire.readReal();
    this.maxBending = wire.readReal();
    this.maxTorsion = wire.readReal();
  }
}

export class HydrostaticRowRecord {
  static readonly TAG: i32 = 1900000009;
  displacement: f64 = 0;
  minLcg: f64 = 0;
  maxLcg: f64 = 0;
  km: f64 = 0;
  minGm: f64 = 0;
  draught: f64 = 0;
  lcb: f64 = 0;
  lcf: f64 = 0;
  mct: f64 = 0;
  buoyancy: Floats = floats(0);

  read(): void {
    this.displacement = wire.readReal();
    this.minLcg = wire.readReal();
    this.maxLcg = wire.readReal();
    this.km = wire.readReal();
    this.minGm = wire.readReal();
    this.draught = wire.readReal();
    this.lcb = wire.readReal();
    this.lcf = wire.readReal();
    this.mct = wire.readReal();
    this.buoyancy = wire.readReals();
  }
}

export class TankRecord {
  static readonly TAG: i32 = 1900000010;
  maxTonnes: f64 = 0;
  fullTonnes: f64 = 0;
  tonnesOnArrival: f64 = 0;
  tcg: f64 = 0;
  vcgEmpty: f64 = 0;
  vcgFull: f64 = 0;
  freeSurface: f64 = 0;
  shares: Floats = floats(0);

  read(): void {
    this.maxTonnes = wire.readReal();
    this.fullTonnes = wire.readReal();
    this.tonnesOnArrival = wire.readReal();
    this.tcg = wire.readReal();
    this.vcgEmpty = wire.readReal();
    this.vcgFull = wire.readReal();
    this.freeSurface = wire.readReal();
    this.shares = wire.readReals();
  }
}

export class LashingRecord {
  static readonly TAG: i32 = 1900000011;
  breadth: f64 = 0;
  gm: f64 = 0;
  draught: f64 = 0;
  rollDegrees: f64 = 0;
  heave: f64 = 0;
  windKpa: f64 = 0;
  bridgeTiers: i32 = 0;
  rods: i32 = 0;
  bridgeStiffness: f64 = 0;
  racking: f64 = 0;
  post: f64 = 0;
  base: f64 = 0;
  lifting: f64 = 0;
  rod: f64 = 0;

  read(): void {
    this.breadth = wire.readReal();
    this.gm = wire.readReal();
    this.draught = wire.readReal();
    this.rollDegrees = wire.readReal();
    this.heave = wire.readReal();
    this.windKpa = wire.readReal();
    this.bridgeTiers = wire.readInt();
    this.rods = wire.readInt();
    this.bridgeStiffness = wire.readReal();
    this.racking = wire.readReal();
    this.post = wire.readReal();
    this.base = wire.readReal();
    this.lifting = wire.readReal();
    this.rod = wire.readReal();
  }
}

export class BoxRecord {
  static readonly TAG: i32 = 1900000012;
  from: i32 = 0;
  to: i32 = 0;
  kg: i32 = 0;
  heightMm: i32 = 0;
  overTopMm: i32 = 0;
  reachCm: Ints = ints(0);
  traits: i32 = 0;
  priority: i32 = 0;
  hazard: i32 = 0;
  zone: i32 = 0;
  seat: i32 = 0;

  read(): void {
    this.from = wire.readInt();
    this.to = wire.readInt();
    this.kg = wire.readInt();
    this.heightMm = wire.readInt();
    this.overTopMm = wire.readInt();
    this.reachCm = wire.readInts();
    this.traits = wire.readInt();
    this.priority = wire.readInt();
    this.hazard = wire.readInt();
    this.zone = wire.readInt();
    this.seat = wire.readInt();
  }
}

export class PlacingRecord {
  static readonly TAG: i32 = 1900000013;
  box: i32 = 0;
  call: i32 = 0;
  seat: i32 = 0;

  read(): void {
    this.box = wire.readInt();
    this.call = wire.readInt();
    this.seat = wire.readInt();
  }
}

export class SearchRecord {
  iterations: f64 = 0;
  restowsLowerBound: i32 = 0;
  meetsBounds: bool = false;

  write(): void {
    wire.writeInt(1900000014);
    wire.writeReal(this.iterations);
    wire.writeInt(this.restowsLowerBound);
    wire.writeFlag(this.meetsBounds);
  }
}

export class ScoreRecord {
  stowageFaults: i32 = 0;
  seaFaults: i32 = 0;
  shortfall: f64 = 0;
  cost: f64 = 0;
  berthCost: f64 = 0;

  write(): void {
    wire.writeInt(1900000015);
    wire.writeInt(this.stowageFaults);
    wire.writeInt(this.seaFaults);
    wire.writeReal(this.shortfall);
    wire.writeReal(this.cost);
    wire.writeReal(this.berthCost);
  }
}

export class CostRecord {
  term: string = "";
  amount: f64 = 0;

  write(): void {
    wire.writeInt(1900000016);
    wire.writeText(this.term);
    wire.writeReal(this.amount);
  }
}

export class MoveCountRecord {
  name: string = "";
  tries: f64 = 0;
  gains: f64 = 0;

  write(): void {
    wire.writeInt(1900000017);
    wire.writeText(this.name);
    wire.writeReal(this.tries);
    wire.writeReal(this.gains);
  }
}

export class LiftRecord {
  box: i32 = 0;
  call: i32 = 0;
  seat: i32 = 0;
  isPlaced: bool = false;

  write(): void {
    wire.writeInt(1900000018);
    wire.writeInt(this.box);
    wire.writeInt(this.call);
    wire.writeInt(this.seat);
    wire.writeFlag(this.isPlaced);
  }
}

export class AshoreRecord {
  box: i32 = 0;
  obstacle: i32 = 0;

  write(): void {
    wire.writeInt(1900000019);
    wire.writeInt(this.box);
    wire.writeInt(this.obstacle);
  }
}

export class BallastRecord {
  call: i32 = 0;
  tonnes: Floats = floats(0);

  write(): void {
    wire.writeInt(1900000020);
    wire.writeInt(this.call);
    wire.writeReals(this.tonnes);
  }
}
