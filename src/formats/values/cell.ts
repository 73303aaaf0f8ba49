/** BBBRRTT from a cell as people write it: BBRRTT, with its leading zeros lost, or in parts such as 14-06-82. */
export function readCell(text: string): string | undefined {
  const parts = /^(\d{1,3})[ ./-]+(\d{1,2})[ ./-]+(\d{1,3})$/.exec(text.trim());
  if (parts) return [3, 2, 2].map((width, index) => (parts[index + 1] ?? "").padStart(width, "0")).join("");
  const digits = text.trim();
  return /^\d{5,8}$/.test(digits) ? digits.padStart(7, "0") : undefined;
}

/** The `position` of cargo on board whose bay plan gives none. */
export const NO_POSITION = "none";
