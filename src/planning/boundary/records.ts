// Everything that crosses the WASM boundary, described once. The planner reads and writes by this description
// (wire.ts), and the build makes core-as/boundary/records.ts from it. Cargo is in kilograms and millimetres, the hull in
// tonnes and metres, and a limit that does not bind is infinite.

/** What the core is told. Records of one name keep their order, and refer to each other by index. */
export const INPUT = {
  Settings: {
    /** An index into `STRATEGIES`. */
    strategy: "int",
    seed: "int",
    thread: "int",
    iterations: "real",
    /** Whether to change as few cells of the previous plan as it can. */
    keepsCells: "flag",
    /** Whether the cargo is as the previous plan knew it. */
    sameCargo: "flag",
    audited: "flag",
  },
  Weight: { term: "text", weight: "real" },
  Rules: {
    ashoreInRestows: "real",
    preferredTrim: "real",
    /** The most cranes that can work the ship at once. */
    craneRoom: "int",
    hazards: "int",
    /** The segregation term between each two hazards. */
    segregation: "ints",
    /** For each zone and stack, whether the stack admits that zone's cargo. */
    admits: "ints",
  },
  Call: {
    cranes: "int",
    twinLift: "flag",
    hoursPerLift: "real",
    /** The time to take a cover off and put it back, and to reach a bay, in lifts. */
    coverLifts: "real",
    travelLifts: "real",
    /** Its restow against the voyage's mean. */
    restowPrice: "real",
    restowInPlace: "flag",
    outlook: "flag",
    pairedTwenties: "flag",
    lighterOnTop: "flag",
    /** On the leg after it. */
    maxDraught: "real",
  },
  /** `reachEnd` is the first bay after it that a second crane can work at the same time. */
  Bay: { reachEnd: "int" },
  Block: {
    bayIndex: "int",
    onDeck: "flag",
    /** For a hold, its part of the covers over it. */
    covers: "real",
    /** One over the number of blocks in its bay. */
    bayShare: "real",
    acrossIndices: "ints",
  },
  Stack: {
    blockIndex: "int",
    row: "int",
    section: "int",
    lcgMm: "real",
    tcgMm: "real",
    vcgMm: "real",
    maxKg20: "int",
    maxKg40: "int",
    maxHeightMm: "int",
    /** How many bulkheads lie ahead of it, and whether one is at its fore or aft end. */
    compartment: "int",
    bulkheadFore: "flag",
    bulkheadAft: "flag",
    /** The stacks to its left, right, front and back, or -1. Then any further ones that cargo can overhang. */
    neighbours: "ints",
    /** For each of those, which of the four sides it is on, and the overhang that just keeps clear of it. */
    neighbourSides: "ints",
    neighbourGapsCm: "ints",
    floorFore: "int",
    floorAft: "int",
    /** For each level, its `CELL` bits and its tier. One more level on top takes nothing. */
    cells: "ints",
    tiers: "ints",
  },
  Hull: {
    maxCargoTcg: "real",
    minCargoLcg: "real",
    maxCargoLcg: "real",
    maxTcg: "real",
    maxGm: "real",
    /** Whether the profile places its stacks in height. */
    knowsGm: "flag",
    knowsDraught: "flag",
    aftPerpendicular: "real",
    forePerpendicular: "real",
    propellerLcg: "real",
    /** The least draught there. */
    propellerDraught: "real",
  },
  Section: {
    lcg: "real",
    tonnes: "real",
    vcg: "real",
    minShear: "real",
    maxShear: "real",
    maxBending: "real",
    maxTorsion: "real",
  },
  HydrostaticRow: {
    displacement: "real",
    minLcg: "real",
    maxLcg: "real",
    km: "real",
    minGm: "real",
    draught: "real",
    lcb: "real",
    lcf: "real",
    mct: "real",
    buoyancy: "reals",
  },
  Tank: {
    maxTonnes: "real",
    /** From so much on, it has no free surface. */
    fullTonnes: "real",
    tonnesOnArrival: "real",
    tcg: "real",
    vcgEmpty: "real",
    vcgFull: "real",
    freeSurface: "real",
    /** One for each section. */
    shares: "reals",
  },
  /** Only where lashing is a rule. Limits are in kilonewtons. */
  Lashing: {
    breadth: "real",
    gm: "real",
    draught: "real",
    rollDegrees: "real",
    heave: "real",
    windKpa: "real",
    bridgeTiers: "int",
    rods: "int",
    bridgeStiffness: "real",
    racking: "real",
    post: "real",
    base: "real",
    lifting: "real",
    rod: "real",
  },
  Box: {
    from: "int",
    to: "int",
    kg: "int",
    heightMm: "int",
    overTopMm: "int",
    /** Its overhang to the left, right, front and back, if it has any. */
    reachCm: "ints",
    traits: "int",
    priority: "int",
    /** Its row in the segregation table; 0 for none. */
    hazard: "int",
    /** Its row in the table of stacks that admit it; 0 for all. */
    zone: "int",
    /** The cell that it arrives in or is pinned to. */
    seat: "int",
  },
  /** Of the previous plan, by box and then by call. */
  Placing: { box: "int", call: "int", seat: "int" },
} as const;

/** What the core answers. */
export const OUTPUT = {
  Search: { iterations: "real", restowsLowerBound: "int", meetsBounds: "flag" },
  /** The plan's own, then those of the classic strategies that were run. Lower is better. */
  Score: {
    stowageFaults: "int",
    /** Of balance, stability, strength and lashing. */
    seaFaults: "int",
    /** What is left ashore, weighed by priority. */
    shortfall: "real",
    /** Of all terms, in restows. */
    cost: "real",
    /** The part of it that is for berth time. */
    berthCost: "real",
  },
  Cost: { term: "text", amount: "real" },
  MoveCount: { name: "text", tries: "real", gains: "real" },
  Lift: { box: "int", call: "int", seat: "int", isPlaced: "flag" },
  Ashore: { box: "int", obstacle: "int" },
  /** `tonnes` has one entry for each tank. */
  Ballast: { call: "int", tonnes: "reals" },
} as const;

export const TRAITS = {
  LONG: 1,
  FORTY_FIVE: 2,
  REEFER: 4,
  /** Nothing may stand on it. */
  TOP_ONLY: 8,
  OVER_LEFT: 16,
  OVER_RIGHT: 32,
  OVER_FRONT: 64,
  OVER_BACK: 128,
  PINNED: 256,
} as const;

/** What a cell takes. Its number of plugs stands above those bits. */
export const CELL = { TAKES_FORE: 1, TAKES_AFT: 2, TAKES_40: 4, TAKES_45: 8, PLUG: 16 } as const;

export const PRIORITIES = { FORECAST: 0, OPTIONAL: 1, FIRM: 2, HIGH: 3 } as const;

/** A seat is one cell, packed as stack, level and span. */
export const SEAT = { FORE: 0, AFT: 1, BOTH: 2, LEVEL_SHIFT: 2, STACK_SHIFT: 11, NO_SEAT: -1 } as const;

/** Stands for a stack limit that does not bind. Sums of a few keep within 32 bits. */
export const UNLIMITED = 100_000_000;

/** What can keep a container out of a stack, from the most general to the most particular. */
export const OBSTACLES = {
  NO_SUCH_CELL: 1,
  NO_ROOM: 2,
  NO_SUPPORT: 4,
  TOO_HIGH: 8,
  TOO_HEAVY: 16,
  HEAVIER_ON_TOP: 32,
  LONE_TWENTY: 64,
  NO_PLUG: 128,
  NOT_ADMITTED: 256,
  NO_CLEARANCE: 512,
  NOT_SEGREGATED: 1024,
  NOT_IN_PLACE: 2048,
  OVERSTRAINS: 4096,
  OUT_OF_BALANCE: 8192,
  TOO_MANY_RESTOWS: 16384,
  TOO_DEEP: 32768,
  PIN_MISSED: 65536,
  OUT_OF_TIME: 131072,
} as const;

export const CONSTANTS = { ...TRAITS, ...CELL, ...PRIORITIES, ...SEAT, UNLIMITED, ...OBSTACLES };
