/** The segregation term between two IMDG classes. A pair that is absent both ways needs none. */
export type SegregationTable = Record<string, Record<string, number>>;

/**
 * The general table of the IMDG Code, each pair once. 1 is "away from", 2 "separated from",
 * 3 "separated by a complete hold" and 4 "separated lengthwise by a complete hold".
 * Row 1.1 also serves 1.2 and 1.5, and row 1.3 serves 1.6. Class 9 needs nothing.
 */
// biome-ignore format: one row a line reads as a table
export const DEFAULT_SEGREGATION: SegregationTable = {
  "1.1": { "2.1": 4, "2.2": 2, "2.3": 2, "3": 4, "4.1": 4, "4.2": 4, "4.3": 4, "5.1": 4, "5.2": 4, "6.1": 2, "6.2": 4, "7": 2, "8": 4 },
  "1.3": { "2.1": 4, "2.2": 2, "2.3": 2, "3": 4, "4.1": 3, "4.2": 3, "4.3": 4, "5.1": 4, "5.2": 4, "6.1": 2, "6.2": 4, "7": 2, "8": 2 },
  "1.4": { "2.1": 2, "2.2": 1, "2.3": 1, "3": 2, "4.1": 2, "4.2": 2, "4.3": 2, "5.1": 2, "5.2": 2, "6.2": 4, "7": 2, "8": 2 },
  "2.1": { "3": 2, "4.1": 1, "4.2": 2, "4.3": 2, "5.1": 2, "5.2": 2, "6.2": 4, "7": 2, "8": 1 },
  "2.2": { "3": 1, "4.2": 1, "5.2": 1, "6.2": 2, "7": 1 },
  "2.3": { "3": 2, "4.2": 2, "5.2": 2, "6.2": 2, "7": 1 },
  "3": { "4.2": 2, "4.3": 2, "5.1": 2, "5.2": 2, "6.2": 3, "7": 2 },
  "4.1": { "4.2": 1, "5.1": 1, "5.2": 2, "6.2": 3, "7": 2, "8": 1 },
  "4.2": { "4.3": 1, "5.1": 2, "5.2": 2, "6.1": 1, "6.2": 3, "7": 2, "8": 1 },
  "4.3": { "5.1": 2, "5.2": 2, "6.2": 2, "7": 2, "8": 1 },
  "5.1": { "5.2": 2, "6.1": 1, "6.2": 3, "7": 1, "8": 2 },
  "5.2": { "6.1": 1, "6.2": 3, "7": 2, "8": 2 },
  "6.1": { "6.2": 1 },
  "6.2": { "7": 3, "8": 3 },
  "7": { "8": 2 },
};
