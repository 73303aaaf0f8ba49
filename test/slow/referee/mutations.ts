import { placesOf } from "../../../src/model/ship/places.ts";

const KINDS = ["discharge", "load", "restow-off", "restow-on"];

/** Each takes the other's place in the list, and its crane and times. */
export function swapTurns(move, other) {
  const [one, two] = [move, other].map(({ container, kind, cell }) => ({ container, kind, cell }));
  Object.assign(move, two);
  Object.assign(other, one);
}

/** Each changes a copy of a voyage or its plan in one small way. `pick` chooses from a list. */
const MUTATIONS = {
  "drop a move": ({ moves, move }) => moves.splice(moves.indexOf(move), 1),
  "repeat a move": ({ moves, move }) => moves.push({ ...move }),
  "change a kind": ({ move, pick }) => Object.assign(move, { kind: pick(KINDS) }),
  "change a crane": ({ move, pick }) => Object.assign(move, { crane: pick([0, 1, 2, 3]) }),
  "shift a time": ({ move, pick }) => {
    const field = pick(["start", "end"]);
    if (move[field] !== undefined) move[field] += pick([-120, -2, -1, 1, 2, 120]);
  },
  "work two moves in each other's turn": ({ moves, move, pick }) => swapTurns(move, pick(moves)),
  "carry a container in another cell": ({ all, move: { container, cell }, trip, pick }) => {
    const elsewhere = pick([...placesOf(trip.vessel).keys()]);
    for (const move of all) if (move.container === container && move.cell === cell) move.cell = elsewhere;
  },
  "let two containers change places": ({ all, moves, move, pick }) => {
    const pair = [move.container, pick(moves).container];
    for (const one of all) if (pair.includes(one.container)) one.container = pair[1 - pair.indexOf(one.container)];
  },
  "change a weight": ({ trip, pick }) => Object.assign(pick(trip.cargo), { weightKg: pick([2000, 31_000, 60_000]) }),
  "change a height": ({ trip, pick }) => {
    const entry = pick(trip.cargo);
    entry.type = `${entry.type[0]}${pick(["0", "2", "5"])}G1`;
  },
  "start a reefer": ({ trip, pick }) => Object.assign(pick(trip.cargo), { reefer: true }),
  "add a rule": ({ trip, pick }) => {
    const rules = [{ pairedTwenties: true }, { lighterOnTop: true }, { maxCargoTcg: 0.4 }, { cargoLcg: [5, 20] }];
    trip.rules = { ...trip.rules, ...pick(rules) };
  },
};

export function mutated(voyage, original, random) {
  const [trip, plan] = structuredClone([voyage, original]);
  const pick = (list) => random.pick(list);
  const { moves } = pick(plan.calls.filter((call) => call.moves.length > 0));
  const name = pick(Object.keys(MUTATIONS));
  MUTATIONS[name]({ trip, all: plan.calls.flatMap((call) => call.moves), moves, move: pick(moves), pick });
  return { name, trip, plan };
}
