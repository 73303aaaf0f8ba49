/** The largest input accepted: well above the largest real ship (24,346 TEU) and its voyages. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** Named by one voyage file. Together they keep within `fileBytes`. */
  files: 1000,
  /** Brackets within brackets, in JSON. */
  nesting: 32,
  /** Values in one JSON file or sheet, and lines in any text: what memory grows with. */
  items: 4_000_000,
  /** In one EDI file. */
  segments: 2_000_000,
  messages: 10_000,
  unpackedWorkbookBytes: 32 * 1024 * 1024,
  /** In one voyage or file, with bookings counted out. */
  containers: 250_000,
  /** Tiers of all stacks together. */
  cells: 250_000,
  /** In one stack. */
  tiers: 100,
  /** Lines in a list of dangerous goods. The IMDG Code's has about 2,900. */
  substances: 20_000,
  calls: 100,
  cranes: 32,
  tanks: 200,
  /** Of one container or piece of break-bulk. */
  weightKg: 1_000_000,
  overCm: 5_000,
  /** Characters in an id, a port or a name. */
  nameLength: 200,
} as const;

/** The largest search settings accepted. */
export const SEARCH_LIMITS = { timeLimit: 86_400, seed: 2 ** 32 - 1, threads: 64 } as const;
