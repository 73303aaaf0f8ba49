import { onTestFinished } from "vitest";
import { ownTable } from "./own-table.ts";

/** Closed when the test ends. */
export async function openTable(folder?: string) {
  const table = await ownTable(folder);
  onTestFinished(table.close);
  return table;
}
