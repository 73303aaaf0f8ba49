import type { BalanceSample, WorkBalance } from "../../model/plan/crane-work.ts";
import { isLift } from "../../model/plan/plan.ts";
import type { PlacedMove } from "./hoists.ts";
import { heelMomentOf, type Loading } from "./loading.ts";

/** From about here containers bind in the cell guides. */
const BAD_LIST_DEGREES = 3;
const INTERVALS = 24;

const rounded = (value: number): number => Math.round(value) || 0;

function warningOf(degrees: number, side: string, { moves, seconds }: BalanceSample): string {
  const when = seconds === undefined ? `after move ${moves}` : `${(seconds / 3600).toFixed(1)} h after berthing`;
  return `the order of work lists the ship about ${degrees}° to ${side}, ${when}: counter it with ballast`;
}

/** Works the moves, in order, into `loading`, and records the balance on the way. */
export function balanceDuringWork(loading: Loading, moves: PlacedMove[], timed: boolean): WorkBalance {
  const arrival = loading.heelMoment;
  const departure = moves.reduce((moment, placed) => moment + heelMomentOf(placed), arrival);
  const [low, high] = [Math.min(arrival, departure), Math.max(arrival, departure)];
  let clock = 0;
  const sampleAt = (done: number): BalanceSample => ({
    moves: done,
    ...(timed && { seconds: clock }),
    heelMoment: rounded(loading.heelMoment),
    trimMoment: rounded(loading.trimMoment),
  });

  const samples = [sampleAt(0)];
  const interval = Math.ceil(moves.length / INTERVALS);
  let worst = { slope: 0, sample: sampleAt(0) };
  moves.forEach(({ move, container, place }, index) => {
    loading.add(container, place, isLift(move) ? -1 : 1);
    clock = Math.max(clock, move.end ?? 0);
    const done = index + 1;
    if (done % interval === 0 || done === moves.length) samples.push(sampleAt(done));
    const beyond = loading.heelMoment - Math.min(Math.max(loading.heelMoment, low), high);
    const slope = beyond === 0 ? 0 : beyond / loading.stiffness();
    if (Math.abs(slope) > Math.abs(worst.slope)) worst = { slope, sample: sampleAt(done) };
  });

  if (!samples.some((sample) => sample.moves === worst.sample.moves)) samples.push(worst.sample);
  const worstListDegrees = Math.round((Math.atan(Math.abs(worst.slope)) * 1800) / Math.PI) / 10;
  const side = worst.slope > 0 ? "starboard" : "port";
  return {
    samples: samples.sort((a, b) => a.moves - b.moves),
    worstListDegrees,
    ...(worstListDegrees > BAD_LIST_DEGREES && { warning: warningOf(worstListDegrees, side, worst.sample) }),
  };
}
