export type TableCell = string | number | undefined;

const NUMERIC = /^(-?[\d,.]+(%| t·m)?|-|)$/;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** A number to so many decimals, without the sign that rounding leaves on a zero. */
export function fixed(value: number | undefined, decimals: number): string | undefined {
  return value?.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
}

/** Lines up columns, numbers to the right. A column with no value in any row is left out. */
export function formatTable(header: string[], rows: TableCell[][]): string {
  const textOf = (cell: TableCell): string => (typeof cell === "number" ? cell.toLocaleString("en") : (cell ?? ""));
  const columns = header
    .map((title, index) => ({ title, cells: rows.map((row) => textOf(row[index]).replaceAll("\n", " ")) }))
    .filter((_, index) => rows.length === 0 || rows.some((row) => row[index] !== undefined))
    .map(({ title, cells }) => {
      const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), title.length);
      const right = cells.every((cell) => NUMERIC.test(cell));
      return [title, "-".repeat(width), ...cells].map((cell) => (right ? cell.padStart(width) : cell.padEnd(width)));
    });
  const line = (index: number): string => columns.map((column) => column[index]).join("  ");
  return Array.from({ length: rows.length + 2 }, (_, index) => line(index).trimEnd()).join("\n");
}
