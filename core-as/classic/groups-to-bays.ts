// E1, the first allocation to bays.

import { teuOf } from "../model/box";
import { calls } from "../model/voyage";
import { ints } from "../support/arrays";
import { List } from "../support/list";
import { NONE, Queue } from "./queue";
import { Bay } from "./ship";
import { fillRows } from "./strategies";

/**
 * Groups go furthest first. Each fills whole bays while it can, its rest goes into the next bay with room, and
 * the next group starts in the bay after that. Then each bay is filled. What finds no place stays in the queue.
 */
export function loadEmptyBays(bays: List<Bay>, queue: Queue, strategy: i32): void {
  const room = ints(bays.length);
  const shares = new List<Queue>();
  for (let i = 0; i < bays.length; i++) {
    room[i] = bays.at(i).freeTeu();
    shares.push(new Queue(queue.call));
  }

  let at = 0;
  for (let to = queue.furthest(calls.length); to !== NONE; to = queue.furthest(to - 1)) {
    for (let left = bays.length; left > 0 && queue.teuFor(to) > 0; left--, at = (at + 1) % bays.length) {
      while (room[at] > 0 && queue.teuFor(to) > 0) {
        const stint = queue.take(to);
        shares.at(at).add(stint);
        room[at] -= teuOf(stint.traits);
      }
    }
  }

  for (let i = 0; i < bays.length; i++) {
    const share = shares.at(i);
    fillRows(bays.at(i).rows, share, strategy);
    for (let to = share.nearest(); to !== NONE; to = share.nearest()) queue.add(share.take(to));
  }
}
