import type { Plan } from "../model/plan/plan.ts";

/** The plan, its calls and their lists are opened up. */
const OPEN_DEPTH = 4;

function layOut(value: unknown, depth: number): string {
  const flat = (): string => JSON.stringify(value) ?? "null";
  if (typeof value !== "object" || value === null || depth >= OPEN_DEPTH) return flat();
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  if (depth > 0 && !entries.some(([, item]) => typeof item === "object")) return flat();
  const isList = Array.isArray(value);
  const indent = "  ".repeat(depth);
  const lines = entries.map(([key, item]) => {
    return `${indent}  ${isList ? "" : `${JSON.stringify(key)}: `}${layOut(item, depth + 1)}`;
  });
  return `${isList ? "[" : "{"}\n${lines.join(",\n")}\n${indent}${isList ? "]" : "}"}`;
}

/** One move a line, so that grep and diff work on it. `files` lists what was written beside it. */
export function planJson({ format, voyage, totals, verdict, ...rest }: Plan, files: string[]): string {
  return `${layOut({ format, voyage, totals, verdict, ...rest, files }, 0)}\n`;
}
