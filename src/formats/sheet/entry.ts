/** One row of a load list as a container or a booking line. */
import type { Priority } from "../../model/cargo/cargo.ts";
import type { MessageEntry } from "../../model/cargo/message.ts";
import { readCell } from "../values/cell.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { meaningOf } from "../values/handling.ts";
import { readCount } from "../values/measures.ts";
import { isContainerNumber, readCode, readContainerId, readReference, readWords } from "../values/names.ts";
import { readSizeType } from "../values/size-type.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { readGauge } from "./gauge.ts";
import { readHazards } from "./hazards.ts";
import { readPorts } from "./ports.ts";
import { type ListRow, yesOrNo } from "./row.ts";
import { readInstructions, readReefer } from "./special-cargo.ts";
import type { Scales } from "./weights.ts";

const EMPTY = /^(E|M|MT|MTY|EMPTY|EMP|4)$/i;
const FULL = /^(F|L|FCL|LCL|FULL|LADEN|LOADED|5)$/i;
const HIGH_CUBE = /^(9\D{0,2}6\D?|9[.,]5|HC|HQ|HIGH.*|Y|YES|TRUE)$/i;
const PRIORITIES: [RegExp, Priority][] = [
  [/^(HIGH|HOT|URGENT|MUST.*|Y|YES)$/i, "high"],
  [/^(FIRM|NORMAL|STANDARD|MEDIUM|N|NO)$/i, "firm"],
  [/^(OPTIONAL|LOW|STAND.?BY)$/i, "optional"],
];

const priorityOf = (text: string): Priority | undefined => PRIORITIES.find(([words]) => words.test(text))?.[1];

function typeOf(row: ListRow): string | undefined {
  const [types, size] = [row.texts("type"), row.text("size")];
  if (types.length === 0 && !size) return undefined;
  // Size and type may share a column, or have one each: "40" and "HC".
  const alone = types.length === 0 || size.length > 3 ? [size] : [];
  const tries = [...types, ...types.map((type) => `${size} ${type}`), ...alone];
  const type = tries.map(readSizeType).find(Boolean);
  if (!type)
    row.refuse(`expected a size and type such as 45G1 or 40HC, found ${quoted([size, ...types].join(" ").trim())}`);
  return HIGH_CUBE.test(row.text("height")) ? type.replace(/^(.)2(?=[A-Z])/, (_, length) => `${length}5`) : type;
}

function emptyOf(row: ListRow): boolean | undefined {
  const byWord = (text: string): boolean | undefined => (EMPTY.test(text) ? true : FULL.test(text) ? false : undefined);
  const empty = row.expect("empty", "Y or N", (text) => yesOrNo(text) ?? byWord(text));
  const full = row.expect(
    "full",
    "Y or N",
    (text) => yesOrNo(text) ?? (byWord(text) === undefined ? undefined : !byWord(text)),
  );
  // A column headed "Status" may be about anything.
  return empty ?? (full === undefined ? (byWord(row.text("fullOrEmpty")) ?? byWord(row.text("status"))) : !full);
}

function placeOf(row: ListRow, warnings: Warnings): Pick<MessageEntry, "cell" | "position"> {
  const written =
    row.text("cell") || (row.text("tier") && [row.text("bay"), row.text("row"), row.text("tier")].join("-"));
  const cell = readCell(written || row.text("bay"));
  if (cell || !written || meaningOf(written)) return { cell };
  warnings.add("a position that is no cell", `${row.place} ${quoted(written)}`);
  return { position: readWords(written) };
}

/** A count that is merged down is that of all its rows together. */
function countOf(row: ListRow, number: string | undefined): number {
  const count = row.read("count", (value) => readCount(String(value))) ?? 1;
  const sharers = row.sharers("count");
  if (sharers === 1) return count;
  if (number || count === sharers) return 1;
  return row.refuse(`the count ${count} is merged over ${sharers} rows: give each row its own`);
}

export function namesOf(row: ListRow): { number?: string; booking?: string } {
  const numbers = row.read("id", () => row.texts("id").map((text) => readContainerId(row.text("prefix") + text))) ?? [];
  const number = numbers.find((id) => id && isContainerNumber(id)) ?? numbers[0];
  return { number, booking: row.read("booking", (value) => readReference(String(value))) };
}

/** It has no `id` where the row gives neither a container number nor a booking. */
export function readEntry(row: ListRow, scales: Scales, warnings: Warnings): Partial<MessageEntry> {
  const { number, booking } = namesOf(row);
  const count = countOf(row, number);
  if (number && isContainerNumber(number) && count !== 1)
    row.refuse(`${number} is one container, but its count is ${count}`);
  const [type, empty] = [typeOf(row), emptyOf(row)];
  const { from, to, origin, destination } = readPorts(row, warnings);
  return compact({
    id: number ?? booking,
    from,
    to,
    type,
    ...scales.weigh(row, { type, empty, count }),
    ...(/weight/i.test(row.text("assumed")) && !row.text("vgm") && { weightAssumed: true }),
    typeAssumed: /type/i.test(row.text("assumed")) || undefined,
    count: count !== 1 || (!number && booking) ? count : undefined,
    ...placeOf(row, warnings),
    empty,
    ...readReefer(row, type, warnings),
    dangerous: unlessEmpty([row, ...row.continued].flatMap((part) => readHazards(part, warnings) ?? [])),
    overCm: readGauge(row, warnings),
    ...readInstructions(row, warnings),
    pin: row.expect("pin", "a cell, BBBRRTT", readCell),
    forecast: row.flag("forecast") || undefined,
    priority: row.expect("priority", "high, firm or optional", priorityOf),
    booking,
    // A column headed "Line" may only number the rows.
    operator: readCode(row.text("operator").replace(/^\d+$/, "")),
    goods: readWords(row.text("goods")),
    origin,
    destination,
  });
}
