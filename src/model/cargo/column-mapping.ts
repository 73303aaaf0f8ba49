/** How one sender's load lists are to be read, where their column names are not known ones. */
export interface ColumnMapping {
  sender?: string;
  /** All the headings of that sender's list, by which it is recognised. Without them the mapping holds for any list. */
  headings?: string[];
  /** For a heading, a known column name such as "POD" or "Weight (t)", or "ignore". */
  columns: Record<string, string>;
}

/** One that is remembered: it says whose it is, and how that sender's lists are known. */
export type SendersMapping = Required<ColumnMapping>;

export const IGNORED_COLUMN = "ignore";

/** What a planner needs to see of a list, to map its columns. */
export interface ColumnPreview {
  /** Whose mapping the list is read by now. */
  sender?: string;
  /** `readAs` is what the heading is taken for by itself, and `mappedTo` what that mapping makes of it. */
  columns: { heading: string; example?: string; readAs?: string; mappedTo?: string }[];
  /** Its types, ports or weights may be in a column that is not read; or it is refused as it is mapped. */
  needsMapping: boolean;
  /** Why the list is refused as it is read now. */
  problem?: string;
  /** A name for each thing that a column can hold. */
  choices: string[];
}
