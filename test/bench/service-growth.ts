// Whether a message costs more as a service fills: `npm run build && npx tsx test/bench/service-growth.ts [log|voyages]`.
import { equal } from "node:assert/strict";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openDataFolder } from "../../infra/local/data/data-folder.ts";
import { type Simulation, startSimulation } from "../../infra/local/simulation.ts";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import { LIMITS } from "../../src/model/limits.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { accept, factsOf } from "../../src/service/messages/accept.ts";
import { idOf, type Letter } from "../../src/service/messages/letter.ts";
import { readLetters } from "../../src/service/messages/read-letters.ts";
import { receive } from "../../src/service/messages/receive.ts";
import { submitVoyage } from "../../src/service/voyage/lifecycle.ts";
import { spawnServe } from "../service/serve-process.ts";
import { ownTable } from "../store/own-table.ts";
import { shared } from "../support/shared.ts";

const MOST = 1.5;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const BEHIND = [10, 1500, 15_000];
/** Just short of the next one, which is the worst case. */
const SINCE_SNAPSHOT = 90;
const LOOP = "LOOP";
const PAST = Date.now() - 3_600_000;
const VOYAGES = 200;
const CLASSIC = { strategy: "vertical" } as const;

// The service logs each message and voyage, which would bury the figures.
const print = process.stdout.write.bind(process.stdout);
process.stdout.write = () => true;

const root = mkdtempSync(join(tmpdir(), "stowplan-bench-"));
const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In milliseconds. `cpu` is that of all the service's threads. */
type Cost = { clock: number; cpu: number };

const cpuMs = ({ user, system }: NodeJS.CpuUsage): number => (user + system) / 1000;

async function costOf(work: () => Promise<unknown>): Promise<Cost> {
  const [started, used] = [performance.now(), process.cpuUsage()];
  await work();
  return { clock: performance.now() - started, cpu: cpuMs(process.cpuUsage(used)) };
}

/** Processor time is what is judged, since other work on the machine hardly changes it. */
function report(name: string, costs: Cost[], base: Cost[]): void {
  const [cpu, clock] = (["cpu", "clock"] as const).map((measure) => {
    const [own, other] = [costs, base].map((list) => median(list.map((cost) => cost[measure])));
    if (measure === "cpu" && own > MOST * other) process.exitCode = 1;
    return `${own.toFixed(0)} ms (× ${(own / other).toFixed(2)})`;
  });
  print(`${name}: ${cpu} of processor time, ${clock} by the clock\n`);
}

async function accepted(client, content: string, voyage?: string): Promise<void> {
  const { receipts } = await client.send("message", Buffer.from(content), voyage);
  const other = receipts.find(({ outcome }) => outcome !== "accepted");
  if (other) throw new Error(`a message was ${other.outcome}: ${other.reason}`);
}

/** With every call to come, on the real clock too. */
async function upcoming(path: string): Promise<Voyage> {
  const { voyage } = await loadVoyage(shared(path));
  const eta = (index: number) => new Date(Date.now() + (30 + 4 * index) * 86_400_000).toISOString();
  return { ...voyage, calls: voyage.calls.map((call, index) => ({ ...call, eta: eta(index) })) };
}

function coparn({ calls }: Voyage, n: number): string {
  const from = n % (calls.length - 1);
  const [date, time] = new Date(Date.UTC(2026, 0, 1, 0, n)).toISOString().slice(2, 16).replace(/[-:]/g, "").split("T");
  const body = [
    "UNH+1+COPARN:D:00B:UN:SMDG20",
    `BGM+126+M${n}+9`,
    `RFF+BN:NEW${n}`,
    `TDT+20+${LOOP}+1`,
    `LOC+9+${calls[from].port}`,
    "EQD+CN++22G1",
    "EQN+1",
    `LOC+11+${calls[from + 1].port}`,
    `MEA+AAE+G+KGM:${5000 + ((n * 37) % 9000)}`,
  ];
  const all = [`UNB+UNOA:2+LINE+PLANNER+${date}:${time}+${n}`, ...body, `UNT+${body.length + 1}+1`, `UNZ+1+${n}`];
  return all.map((segment) => `${segment}'\n`).join("");
}

/** Past the API, which would take many times as long. The last come one by one, so that no snapshot has them. */
async function addMessages(folder: string, messages: string[]): Promise<void> {
  const table = await ownTable(openDataFolder(folder).table);
  const service = table.cold();
  const fileOf = (some: string[]) => Buffer.from(some.join(""));
  const early = messages.slice(0, -SINCE_SNAPSHOT);
  const letters: Letter[] = [];
  for (let first = 0; first < early.length; first += LIMITS.messages) {
    letters.push(...(await readLetters(fileOf(early.slice(first, first + LIMITS.messages)), "early", {})).letters);
  }
  await service.logbooks.use(LOOP, async (logbook) => {
    for (const letter of letters) {
      await accept(logbook, letter.update, factsOf(letter.update, { id: idOf(letter), name: "early" }, PAST), PAST);
    }
  });
  await receive(service, { name: "late", bytes: fileOf(messages.slice(-SINCE_SNAPSHOT)) }, PAST, () => Infinity);
  await table.close();
}

/** Runs the service until all is planned. */
async function settled(folder: string, work: (host: Simulation) => Promise<unknown>): Promise<void> {
  const host = await startSimulation(PAST + 10_000, { data: openDataFolder(folder) });
  try {
    await work(host);
    await host.runUntil(host.now() + 5000);
  } finally {
    await host.close();
  }
}

async function restartToReceipt(folder: string, message: string): Promise<Cost> {
  const copy = join(root, "copy");
  cpSync(folder, copy, { recursive: true });
  const started = performance.now();
  const serving = spawnServe(copy, { env: { NODE_OPTIONS: `--import ${new URL("./cpu-time.mjs", import.meta.url)}` } });
  try {
    await accepted((await serving.ready).client, message);
    const clock = performance.now() - started;
    const { stdout } = await serving.kill("SIGUSR2");
    return { clock, cpu: cpuMs(JSON.parse(stdout.split("\n").at(-1))) };
  } finally {
    await serving.kill();
    rmSync(copy, { recursive: true });
  }
}

async function longLog(): Promise<void> {
  const voyage = { ...(await upcoming("voyages/liner/l-loop.voyage.json")), id: LOOP, voyageNumber: LOOP };
  const folder = join(root, "log");
  await settled(folder, ({ client }) => client.submit(voyage, CLASSIC));
  let sent = 0;
  for (const behind of BEHIND) {
    await addMessages(
      folder,
      Array.from({ length: behind - sent }, () => coparn(voyage, sent++)),
    );
    await settled(folder, async ({ client }) => equal((await client.status(LOOP)).revision, behind + 1));
    cpSync(folder, `${folder}-${behind}`, { recursive: true });
  }
  const costs = BEHIND.map((): Cost[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, behind] of BEHIND.entries()) {
      costs[index].push(await restartToReceipt(`${folder}-${behind}`, coparn(voyage, behind)));
    }
  }
  for (const [index, behind] of BEHIND.entries())
    report(`restart to receipt, ${behind} behind`, costs[index], costs[0]);
}

async function manyVoyages(): Promise<void> {
  const voyage = await upcoming("voyages/long-beach/voyage.json");
  const folder = join(root, "voyages");
  const numbered = (entries, n: number) => entries.map((entry) => ({ ...entry, id: `${entry.id}-${n}` }));
  // They are stored and never planned, which a message's receipt does not wait for.
  const table = await ownTable(openDataFolder(folder).table);
  for (let n = 0; n < VOYAGES; n++) {
    const own = { onboard: numbered(voyage.onboard, n), cargo: numbered(voyage.cargo, n) };
    await submitVoyage(table.cold(), { ...voyage, ...own, id: `V${n}`, voyageNumber: `V${n}` }, {}, Date.now());
  }
  await table.close();
  let sent = 0;
  for (const starts of ["warm", "cold"]) {
    const host = await startSimulation(Date.now(), { data: openDataFolder(folder) });
    process.env.STOWPLAN_COLD_STARTS = starts === "cold" ? "1" : "";
    const costs = { byId: [], byContainer: [] };
    for (let round = 0; round < 3 * ROUNDS; round++) {
      for (const [way, list] of Object.entries(costs)) {
        const n = (37 * sent++) % VOYAGES;
        const weight = (weightKg: number) =>
          JSON.stringify({ update: "weigh", cargo: [{ id: `${voyage.cargo[0].id}-${n}`, weightKg }] });
        if (starts === "warm") await accepted(host.client, weight(8000 + sent), `V${n}`);
        list.push(await costOf(() => accepted(host.client, weight(9000 + sent), way === "byId" ? `V${n}` : undefined)));
      }
    }
    await host.close();
    report(`${VOYAGES} voyages, ${starts}, by id`, costs.byId, costs.byId);
    report(`${VOYAGES} voyages, ${starts}, by container`, costs.byContainer, costs.byId);
  }
}

try {
  for (const [name, bench] of Object.entries({ log: longLog, voyages: manyVoyages })) {
    if ((process.argv[2] ?? name) === name) await bench();
  }
} finally {
  rmSync(root, { recursive: true });
}
