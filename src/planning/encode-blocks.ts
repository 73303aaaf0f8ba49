// Groups a ship's stacks into blocks, and says how hatch covers and cranes tie those together.
import type { Stack } from "../model/ship/vessel.ts";
import type { Input } from "./boundary/wire.ts";

/** Two cranes at work are at least this many bay numbers apart. */
const CRANE_GAP = 8;

const blockName = ({ bay, level, hatches = [] }: Stack): string => JSON.stringify([bay, level, hatches.toSorted()]);

function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(value);
}

/** How many cranes the ship has room for. */
function craneRoomOf(bays: number[]): number {
  let room = 0;
  let lastCrane = -Infinity;
  for (const bay of bays) if (bay >= lastCrane + CRANE_GAP) [lastCrane, room] = [bay, room + 1];
  return room;
}

export interface Blocks {
  bays: Input<"Bay">[];
  blocks: Input<"Block">[];
  /** For each stack. */
  blockOf: number[];
  craneRoom: number;
}

export function blocksOf(stacks: Stack[]): Blocks {
  const indices = new Map<string, number>();
  const samples: Stack[] = [];
  const blockOf = stacks.map((stack) => {
    const name = blockName(stack);
    const index = indices.get(name) ?? samples.push(stack) - 1;
    indices.set(name, index);
    return index;
  });

  const onHatch = new Map<string, number[]>();
  const inBay = new Map<number, number[]>();
  samples.forEach(({ bay, hatches = [] }, index) => {
    addTo(inBay, bay, index);
    for (const hatch of hatches) addTo(onHatch, hatch, index);
  });
  const holdsUnder = (hatch: string): number =>
    onHatch.get(hatch)?.filter((block) => samples[block]?.level === "hold").length ?? 1;
  const bays = [...inBay.keys()].sort((a, b) => a - b);
  const blocks = samples.map(({ bay, level, hatches = [] }): Input<"Block"> => {
    const sharing = new Set(hatches.flatMap((hatch) => onHatch.get(hatch) ?? []));
    return {
      bayIndex: bays.indexOf(bay),
      onDeck: level === "deck",
      covers: level === "hold" ? hatches.reduce((sum, hatch) => sum + 1 / holdsUnder(hatch), 0) : 0,
      bayShare: 1 / (inBay.get(bay)?.length ?? 1),
      acrossIndices: [...sharing].filter((other) => samples[other]?.level !== level),
    };
  });
  const reachEnd = (bay: number): number => bays.findLastIndex((other) => other < bay + CRANE_GAP) + 1;
  return { bays: bays.map((bay) => ({ reachEnd: reachEnd(bay) })), blocks, blockOf, craneRoom: craneRoomOf(bays) };
}
