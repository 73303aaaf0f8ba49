// What to expect of the cargo that is not even forecast. It is taken to be like the cargo that is known.

import { REEFER } from "../boundary/records";
import { teuOf } from "../model/box";
import { blocks, boxes, calls, rules } from "../model/voyage";
import { floats } from "../support/arrays";
import { EVEN_TRADE, EXPECTED_FILL, PLUG_SCARCITY, SCARCEST_PLUGS } from "../tuning";

export function expectUnknownCargo(): void {
  const dueTeu = floats(calls.length + 1);
  let teu = 0.0;
  let reeferTeu = 0.0;
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    const own = f64(teuOf(box.traits));
    dueTeu[box.to] += own;
    teu += own;
    if ((box.traits & REEFER) !== 0) reeferTeu += own;
  }
  if (teu === 0) return;
  rules.meanTeu = teu / f64(boxes.length);
  const scarcity = plugScarcity(reeferTeu / teu);
  let beyond = 0.0;
  for (let call = calls.length - 1; call >= 0; call--) {
    const here = calls.at(call);
    beyond += dueTeu[call + 1] / teu;
    const evenly = f64(calls.length - 1 - call) / f64(calls.length);
    here.shareBeyond = EVEN_TRADE * evenly + (1 - EVEN_TRADE) * beyond;
    if (here.facesUnknown) here.plugScarcity = scarcity;
  }
}

/** It grows with the part of her plugs that reefers will need once she has filled. */
function plugScarcity(reeferShare: f64): f64 {
  let teu = 0.0;
  let pluggedTeu = 0.0;
  for (let i = 0; i < blocks.length; i++) {
    teu += blocks.at(i).teu;
    pluggedTeu += blocks.at(i).teu * blocks.at(i).plugShare;
  }
  const needed = min(SCARCEST_PLUGS, (reeferShare * EXPECTED_FILL * teu) / max(1.0, pluggedTeu));
  return PLUG_SCARCITY * needed * needed;
}
