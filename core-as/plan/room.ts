// Quick looks at a stack's summary, to spare the replay of moves that cannot work.
import { FORTY_FIVE, PLUG, REEFER, TAKES_40, TAKES_45, TAKES_AFT, TAKES_FORE } from "../boundary/records";
import { RESTRICTED, teuOf } from "../model/box";
import { Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { HEIGHT_AFT, HEIGHT_FORE, KG, KG_AS_LONG, ROW, TEU } from "../model/summary";
import { admits } from "../rules/pile";

export function takesLength(stack: Stack, stint: Stint): bool {
  const needed = (stint.traits & FORTY_FIVE) !== 0 ? TAKES_45 : stint.isLong() ? TAKES_40 : TAKES_FORE | TAKES_AFT;
  return (stack.takes & needed) !== 0;
}

/** Whether the stack could hold this container if it were empty. */
export function suits(stack: Stack, stint: Stint): bool {
  if ((stint.traits & REEFER) !== 0 && (stack.takes & PLUG) === 0) return false;
  return takesLength(stack, stint) && ((stint.traits & RESTRICTED) === 0 || admits(stack, stint.box));
}

export function hasFreeCell(stack: Stack, stint: Stint): bool {
  const most = stack.teu - teuOf(stint.traits);
  for (let leg = stint.from; leg < stint.to; leg++) if (stack.summary.at(leg, TEU) > most) return false;
  return true;
}

/** Whether cells, height and weight allow so many like this container, from a call to the end of its stint. */
export function hasRoom(stack: Stack, stint: Stint, from: i32, count: i32 = 1): bool {
  const rows = stack.summary.rows;
  const teu = count * teuOf(stint.traits);
  const mostTeu = stack.teu - teu;
  const mostHeight = 2 * stack.maxHeightMm - teu * stint.heightMm;
  const column = stint.isLong() ? KG_AS_LONG : KG;
  const mostKg = (stint.isLong() ? stack.maxKg40 : 2 * stack.maxKg20) - count * stint.kg;
  for (let at = from * ROW, end = stint.to * ROW; at < end; at += ROW) {
    if (rows[at + TEU] > mostTeu || rows[at + column] > mostKg) return false;
    if (rows[at + HEIGHT_FORE] + rows[at + HEIGHT_AFT] > mostHeight) return false;
  }
  return true;
}
