/** Rows that a list still shows, though their cargo does not sail. */
import type { Field } from "./columns.ts";
import { type ListRow, yesOrNo } from "./row.ts";

const CANCELLED =
  /^(CANCEL+(ED|ATION|AD[OA])?|CANX|CXL|CNC?L|DELETED?|REMOVED?|VOID(ED)?|WITHDRAWN|REJECTED|ROLL(ED)?( ?OVER)?|SHUT ?OUT|SHORT ?SHIPPED|NO ?SHOW|(DO NOT|NOT TO) LOAD|STORNO|STORNIERT|ANNULEE?|ANULAD[OA]|GEANNULEERD)$/;
const STILL_SAILS = /RE-?(BOOK|INSTAT)|\b(IF|UNLESS|UNTIL)\b|^ROLL.*\b(FROM|EX)\b/i;

function inCapitalWords(text: string): string {
  return text
    .toUpperCase()
    .replace(/[^A-Z]+/g, " ")
    .trim();
}

/** Without who did it and why, as in "Cancelled by shipper" or "Cancelled (no VGM)". */
function gistOf(text: string): string {
  const [clause = ""] = STILL_SAILS.test(text) ? [] : text.slice(0, 200).split(/ [-–] |[(,;]/);
  const unaccented = clause.normalize("NFKD").replace(/\p{M}/gu, "");
  return inCapitalWords(unaccented).replace(/^BOOKING | (BY|TO|DUE) (?!LOAD).*/g, "");
}

/** In a remark, "rolled" may say how the cargo came to this ship, and "removed" may be about anything. */
function remarkCancels(text: string): boolean {
  const gist = gistOf(text);
  const isAlone = gist === inCapitalWords(text);
  if (gist.startsWith("REMOVE")) return false;
  return CANCELLED.test(gist) && (isAlone || /^CANCEL+ED$/.test(gist) || /^ROLLED.* TO NEXT/i.test(text));
}

/** By its status, a remark, or a column that asks whether it is cancelled or is to be loaded. */
export function isCancelled(row: ListRow): boolean {
  const answers = (field: Field, question: RegExp, answer: boolean): boolean =>
    row.filled(field).some(({ title }, at) => question.test(title) && yesOrNo(row.texts(field)[at] ?? "") === answer);
  return (
    answers("status", /^cancel/i, true) ||
    answers("from", /^load\W*(y\W*n\W*)?$/i, false) ||
    [...row.texts("status"), ...row.texts("action")].some((text) => CANCELLED.test(gistOf(text))) ||
    row.texts("remarks").some(remarkCancels)
  );
}
