import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { assetPath } from "../../../src/assets.ts";
import { gridStacks } from "../../../src/model/ship/vessel.ts";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";
import { type Poll, runCore } from "../../../src/planning/boundary/core.ts";
import { outcomeOf } from "../../../src/planning/outcome.ts";
import { Problem } from "../../../src/planning/problem.ts";
import { portableCore } from "../../support/portable-core.ts";
import { atLeast, figure, type Result, rounded, type Suite } from "../suite.ts";
import { generateLiner, LINER_SERVICES } from "../voyages/generate-liner.ts";
import { Random } from "../voyages/random.ts";

/** A small grid that is full on every leg, which takes restows. */
function fullGrid(seed: number): Voyage {
  const [ports, rows, tiers] = [16, 3, 12];
  const random = new Random(seed);
  const due: number[] = [];
  const cargo: Voyage["cargo"] = [];
  for (let from = 0; from < ports - 1; from++) {
    while (due.filter((to) => to > from).length < rows * tiers) {
      const to = random.between(from + 1, ports - 1);
      cargo.push({ id: `C${due.push(to)}`, from: `P${from}`, to: `P${to}`, type: "22G1", weightKg: 10_000 });
    }
  }
  const calls = Array.from({ length: ports }, (_, call) => ({ port: `P${call}` }));
  return { format: 1, id: "grid", vessel: { stacks: gridStacks({ bays: 1, rows, tiers }) }, calls, onboard: [], cargo };
}

function voyageOf(instance: string, seed: number): Voyage {
  const service = LINER_SERVICES.find(({ name }) => name === instance);
  return service ? generateLiner(service, seed) : fullGrid(seed);
}

const MOVES = 1_000_000;
/** Each build runs this often, in turn, and its best run counts: that one is the least disturbed, and warm. */
const ROUNDS = 3;

/** Timed from the first move, so that neither reading the problem nor the first plans count. */
function timed(run: (poll: Poll) => Float64Array): { movesPerSecond: number; output: Float64Array } {
  let started: number | undefined;
  let skipped = 0;
  const output = run(({ done }) => {
    if (done > 0 && started === undefined) [started, skipped] = [performance.now(), done * MOVES];
    return 0;
  });
  const seconds = (performance.now() - (started ?? Number.NaN)) / 1000;
  return { movesPerSecond: (outcomeOf(output).iterations - skipped) / seconds, output };
}

const speedUp = (result: Result): number => figure(result, "wasm") / figure(result, "javascript");

export const portable: Suite = {
  name: "portable",
  title: "Moves a second: the WASM core against the same source as JavaScript",
  // It counts moves, and needs no clock.
  timeLimit: 60,
  threads: 1,
  unsearched: true,
  instances: () => ["feeder-loop", "panamax-loop", "full-grid"],
  async run(instance, { seed }) {
    const input = new Problem(voyageOf(instance, seed), { seed, iterations: MOVES }).inputFor(0);
    const module = new WebAssembly.Module(readFileSync(assetPath("core.wasm")));
    const runPortable = await portableCore();
    const rounds = Array.from({ length: ROUNDS }, () => ({
      wasm: timed((poll) => runCore(module, input, poll)),
      javascript: timed((poll) => runPortable(input, poll)),
    }));
    return {
      wasm: Math.max(...rounds.map(({ wasm }) => wasm.movesPerSecond)),
      javascript: Math.max(...rounds.map(({ javascript }) => javascript.movesPerSecond)),
      samePlan: Number(rounds.every(({ wasm, javascript }) => isDeepStrictEqual(wasm.output, javascript.output))),
    };
  },
  summarise: (results) => ({
    rows: results.map((result) => ({
      voyage: result.instance,
      WASM: Math.round(figure(result, "wasm")),
      JavaScript: Math.round(figure(result, "javascript")),
      ratio: rounded(speedUp(result)),
      "same plan": figure(result, "samePlan") === 1 ? "yes" : "no",
    })),
    requirements: [atLeast("WASM over JavaScript, on each voyage", Math.min(...results.map(speedUp)), 1.5)],
  }),
};
