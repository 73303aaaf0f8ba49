import type { MessageEntry } from "../../model/cargo/message.ts";
import { lengthOf } from "../../model/cargo/size-type.ts";
import { cellName, parseCell } from "../../model/ship/cell.ts";
import type { Warnings } from "../warnings.ts";

/** Bay plans give a 20 ft container an even bay now and then, or a long one an odd bay. It stands in the next bay. */
export function inOwnBays(
  lines: MessageEntry[],
  exists: (cell: string) => boolean,
  warnings?: Warnings,
): MessageEntry[] {
  const taken = new Set(lines.map(({ cell }) => cell));
  return lines.map((line) => {
    const [cell, feet] = [parseCell(line.cell ?? ""), lengthOf(line.type ?? "")];
    if (!cell || !feet || (feet === 20) === (cell.bay % 2 === 1)) return line;
    const beside = [cell.bay - 1, cell.bay + 1].filter((bay) => bay > 0).map((bay) => cellName({ ...cell, bay }));
    const free = beside.find((name) => exists(name) && !taken.has(name));
    if (!free) return line;
    taken.add(free);
    warnings?.add(
      "a container's bay does not suit its length, so the next bay is taken",
      `${line.id} ${line.cell} as ${free}`,
    );
    return { ...line, cell: free };
  });
}
