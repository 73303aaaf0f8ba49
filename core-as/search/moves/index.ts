import { MoveCountRecord } from "../../boundary/records";
import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { ints } from "../../support/arrays";
import { below } from "../../support/random";
import { FAULT_PRICE } from "../../tally/prices";
import { Displace } from "./displace";
import { DropRestow } from "./drop-restow";
import { Exchange } from "./exchange";
import { GoHome } from "./go-home";
import { Level } from "./level";
import { MakeRoom } from "./make-room";
import { Move } from "./move";
import { Restow } from "./restow";
import { ShiftAside } from "./shift-aside";
import { Swap } from "./swap";
import { SwapAlike } from "./swap-alike";
import { Transfer } from "./transfer";
import { Unload } from "./unload";

/** @public The tests try each move by itself. */
export const MOVES: Move[] = [
  new Transfer(),
  new Level(),
  new Swap(),
  new SwapAlike(),
  new Displace(),
  new MakeRoom(),
  new ShiftAside(),
  new Exchange(),
  new Restow(),
  new DropRestow(),
  new GoHome(),
  new Unload(),
];

const shares = ints(MOVES.length);

function chooseMove(stint: Stint): Move {
  let total = 0;
  for (let i = 0; i < MOVES.length; i++) {
    total += MOVES[i].share(stint);
    shares[i] = total;
  }
  const drawn = below(total);
  let chosen = 0;
  while (chosen < MOVES.length - 1 && shares[chosen] <= drawn) chosen++;
  return MOVES[chosen];
}

/** What is left of a price without the faults that it mends. */
function besideFaults(price: f64): f64 {
  return price - Math.round(price / FAULT_PRICE) * FAULT_PRICE;
}

/**
 * Tries one move on a stint, and keeps it if it costs no more than the limit, nor than `allowance` beside the faults
 * that it mends. Gives its price, or 0 if it is undone.
 */
export function tryMove(edit: Edit, stint: Stint, call: i32, limit: f64, allowance: f64 = Infinity): f64 {
  const move = chooseMove(stint);
  const found = move.share(stint) > 0 && move.propose(edit, stint, call);
  const most = limit - move.handicap(stint, edit.tally.prices);
  const price = found ? edit.price(most) : Infinity;
  if (found) move.tries++;
  if (price > most || besideFaults(price) > allowance) {
    edit.undo();
    return 0;
  }
  edit.keep();
  if (price < -1e-9) move.gains++;
  return price;
}

export function writeMoveCounts(): void {
  const record = new MoveCountRecord();
  for (let i = 0; i < MOVES.length; i++) {
    record.name = MOVES[i].name;
    record.tries = MOVES[i].tries;
    record.gains = MOVES[i].gains;
    record.write();
  }
}
