/** How one sender's load lists are to be read, where their column names are not known ones. */
export interface ColumnMapping {
  sender?: string;
  /** All the headings of that sender's list, by which it is recognised. Without them the mapping holds for any list. */
  headings?: string[];
  /** For a heading, a known column name such as "POD" or "Weight (t)", or "ignore". */
  columns: Record<string, string>;
}

export const IGNORED_COLUMN = "ignore";
