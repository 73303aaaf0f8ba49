/** A place on board, written BBBRRTT. Tiers from 100 take three digits. */
export interface Cell {
  bay: number;
  row: number;
  tier: number;
}

const pad = (value: number, width: number): string => String(value).padStart(width, "0");

export function cellName({ bay, row, tier }: Cell): string {
  return pad(bay, 3) + pad(row, 2) + pad(tier, 2);
}

export function parseCell(name: string): Cell | undefined {
  if (!/^\d{7,8}$/.test(name)) return undefined;
  return { bay: Number(name.slice(0, 3)), row: Number(name.slice(3, 5)), tier: Number(name.slice(5)) };
}

/** Orders rows from port to starboard: 04, 02, 00, 01, 03. */
export function rowOffset(row: number): number {
  return row % 2 === 1 ? (row + 1) / 2 : -row / 2;
}
