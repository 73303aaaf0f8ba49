// Dangerous goods, judged between whole stacks: a 20 ft container counts as 40 ft long, which errs on the safe side.

import { FORTY_FIVE } from "../boundary/records";
import { ARRIVAL } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { rules } from "../model/voyage";
import { List } from "../support/list";

const SPACE_ALONG_MM = 6000.0;
const SPACE_ACROSS_MM = 2400.0;
const HOLD_LENGTH_MM = 24000.0;
const WIDTH_MM = 2440.0;

/** The boxes' first stints that have a hazard, by hazard. */
const firstStints = new List<List<Stint>>();

export function registerHazard(first: Stint): void {
  while (firstStints.length < rules.hazards) firstStints.push(new List<Stint>());
  firstStints.at(first.box.hazard).push(first);
}

function halfLengthMm(stint: Stint): f64 {
  return (stint.traits & FORTY_FIVE) !== 0 ? 6860 : 6100;
}

/** Whether a bulkhead parts two holds with neither stack right against it. */
function hasDistantBulkhead(ahead: Stack, astern: Stack): bool {
  return astern.compartment - ahead.compartment > i32(ahead.bulkheadAft) + i32(astern.bulkheadFore);
}

function isSegregated(term: i32, a: Stint, inA: Stack, b: Stint, inB: Stack): bool {
  const along = abs(inA.position.lcgMm - inB.position.lcgMm) - halfLengthMm(a) - halfLengthMm(b);
  const across = abs(inA.position.tcgMm - inB.position.tcgMm) - WIDTH_MM;
  const inHolds = !inA.block.onDeck && !inB.block.onDeck;
  if (term === 4) {
    return along >= HOLD_LENGTH_MM && (!inHolds || hasDistantBulkhead(inA, inB) || hasDistantBulkhead(inB, inA));
  }
  if (inA.block.onDeck !== inB.block.onDeck || (inHolds && inA.compartment !== inB.compartment)) return true;
  if (term === 3) return !inHolds && (along >= SPACE_ALONG_MM || across >= 2 * SPACE_ACROSS_MM);
  return along >= SPACE_ALONG_MM || across >= SPACE_ACROSS_MM;
}

/**
 * How many containers aboard a stint would be too close to in this stack.
 * Two that arrived together are not the plan's fault, and count only `withArrivals`.
 */
export function breaches(stint: Stint, stack: Stack, withArrivals: bool = false): i32 {
  const hazard = stint.box.hazard;
  if (hazard === 0 || stack === quay) return 0;
  const excused = stint.from === ARRIVAL && !withArrivals;
  let count = 0;
  for (let otherHazard = 1; otherHazard < firstStints.length; otherHazard++) {
    const term = rules.segregation[hazard * rules.hazards + otherHazard];
    if (term < 2) continue;
    const others = firstStints.at(otherHazard);
    for (let i = 0; i < others.length; i++) {
      for (let other: Stint | null = others.at(i); other !== null; other = other.next) {
        if (other.stack === quay || other.box === stint.box || !other.overlaps(stint)) continue;
        if (!(excused && other.from === ARRIVAL) && !isSegregated(term, stint, stack, other, other.stack)) count++;
      }
    }
  }
  return count;
}
