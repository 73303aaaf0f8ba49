// The last few containers ashore are those that are hard to place: out of gauge, very heavy, or short of a plug. At
// one price for all, none of them could take the room of two ordinary ones.

import { FIRM } from "../boundary/records";
import { quay } from "../model/stack";
import { boxes, rules } from "../model/voyage";
import { FEW_ASHORE, HIGHEST_URGENCY, URGENCY_RISE } from "../tuning";

/** `step` is the share of the search since the last time. */
export function raiseUrgency(step: f64): void {
  // A voyage that gives cargo ashore a price has said what loading it is worth.
  if (isFinite(rules.ashoreInRestows)) return;
  let booked = 0;
  for (let i = 0; i < quay.stints.length; i++) if (quay.stints.at(i).box.priority >= FIRM) booked++;
  const rise = Math.exp(min(0.5, URGENCY_RISE * step));
  for (let i = 0; i < quay.stints.length && booked <= FEW_ASHORE; i++) {
    const box = quay.stints.at(i).box;
    if (box.priority >= FIRM) box.urgency = min(HIGHEST_URGENCY, box.urgency * rise);
  }
}

export function forgetUrgency(): void {
  for (let i = 0; i < boxes.length; i++) boxes.at(i).urgency = 1;
}
