import { placeName } from "../../../src/model/ship/places.ts";
import type { Random } from "../../bench/voyages/random.ts";

const SPANS = { fore: [0], aft: [1], both: [0, 1] };

/** Bays at uneven distances, with covers that lie under two stacks or two bays. */
export function awkwardShip(random: Random) {
  const cells = (first, count) =>
    Array.from({ length: count }, (_, at) => ({ tier: first + 2 * at, takes: ["fore", "aft", "40"] }));
  const stacks = [];
  let bay = 2;
  for (let count = random.between(1, 9); count > 0; count--) {
    const next = bay + random.pick([4, 4, 4, 6, 8]);
    for (const row of [2, 0, 1]) {
      const hatches = [`${bay}-${row % 2}`];
      stacks.push({ bay, row, level: "hold", hatches, cells: cells(2, random.between(1, 4)) });
      const further = random.pick([[], [], [], [`${bay}-1`], [`${next}-0`]]);
      stacks.push({ bay, row, level: "deck", hatches: [...new Set([...hatches, ...further])], cells: cells(82, 3) });
    }
    bay = next;
  }
  return { stacks };
}

/** Cargo stowed at random, with every restow that follows from it: legal moves, shuffled. */
export function randomWork(random: Random, vessel, calls) {
  const piles = new Map(vessel.stacks.map((stack) => [stack, []]));
  const cargo = [];
  const decksOver = (hold) =>
    vessel.stacks.filter((deck) => deck.level === "deck" && deck.hatches.some((id) => hold.hatches.includes(id)));

  const placeFor = (stack, long) => {
    const pile = piles.get(stack);
    const heights = [0, 1].map((side) => pile.filter(({ span }) => SPANS[span].includes(side)).length);
    const height = Math.min(...heights);
    if (height >= stack.cells.length) return undefined;
    if (long) return heights[0] === heights[1] ? { height, span: "both" } : undefined;
    if (pile.some(({ span }) => span === "both")) return undefined;
    return { height, span: heights[0] === height ? "fore" : "aft" };
  };

  const work = calls.map(({ port }, call) => {
    const moves = [];
    const quay = [];
    const liftFrom = (stack, index) => {
      for (const { box, cell } of piles.get(stack).splice(index)) {
        moves.push({ container: box.id, kind: box.to === port ? "discharge" : "restow-off", cell });
        if (box.to !== port) quay.push({ box, kind: "restow-on" });
      }
    };
    const firstDue = (stack) => piles.get(stack).findIndex(({ box }) => box.to === port);
    const opened = vessel.stacks.filter((s) => s.level === "hold" && (firstDue(s) >= 0 || random.between(0, 3) === 0));
    for (const deck of opened.flatMap(decksOver)) liftFrom(deck, 0);
    for (const stack of vessel.stacks) if (firstDue(stack) >= 0) liftFrom(stack, firstDue(stack));

    const open = vessel.stacks.filter((stack) => stack.level === "deck" || opened.includes(stack));
    const put = ({ box, kind }) => {
      const stack = random.shuffled(open).find((candidate) => placeFor(candidate, box.type === "42G1"));
      if (!stack) return false;
      const { height, span } = placeFor(stack, box.type === "42G1");
      const cell = placeName(stack, height, span);
      piles.get(stack).push({ box, span, cell });
      return moves.push({ container: box.id, kind, cell });
    };
    // A restow that finds no room stays on the quay, which is no concern of the cranes.
    quay.forEach(put);
    for (let count = call < calls.length - 1 ? random.between(0, 2 * open.length) : 0; count > 0; count--) {
      const to = calls[random.between(call + 1, calls.length - 1)].port;
      const type = random.pick(["22G1", "22G1", "42G1"]);
      const box = { id: `C${cargo.length}`, from: port, to, type, weightKg: 1000 * random.between(2, 30) };
      if (put({ box, kind: "load" })) cargo.push(box);
    }
    return { port, moves: random.shuffled(moves), leftAshore: [] };
  });
  return { voyage: { format: 1, id: "random", vessel, calls, onboard: [], cargo }, work };
}
