// The pipeline's time on Long Beach, and what that voyage uses of AWS: `npx tsx test/bench/service.ts`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { sail } from "../../infra/local/sail.ts";
import { startService } from "../../infra/local/serve.ts";
import { readUpdates } from "../../src/cli/support/updates-folder.ts";
import { loadVoyage } from "../../src/formats/voyage-file.ts";
import { shared } from "../support/shared.ts";

const { voyage } = await loadVoyage(shared("voyages/long-beach/voyage.json"));
const updates = await readUpdates(shared("voyages/long-beach/updates"));

async function seconds(work: () => Promise<unknown>): Promise<string> {
  const started = performance.now();
  await work();
  return ((performance.now() - started) / 1000).toFixed(1);
}

const states: Record<string, number> = {};
const onEnded = (execution) => {
  for (const state of execution.history) states[state] = (states[state] ?? 0) + 1;
};
console.log("whole voyage with its updates, s:", await seconds(() => sail(voyage, {}, updates, { onEnded })));
console.log("states entered:", states);

const data = mkdtempSync(join(tmpdir(), "stowplan-bench-"));
const { client, close } = await startService({ data, port: 0 });
try {
  const calls = voyage.calls.map((call, index) => ({
    ...call,
    eta: new Date(Date.now() + 2 * (index + 1) * 86_400_000).toISOString(),
  }));
  await client.submit({ ...voyage, calls });
  console.log("first plan, s:", await seconds(() => client.planned(voyage.id, 1)));
  for (const [index, { name, bytes }] of updates.entries()) {
    const planned = () => client.send(name, bytes).then(() => client.planned(voyage.id, index + 2));
    console.log(`${name} to a stored plan, s:`, await seconds(planned));
  }
  console.log("one stored plan, bytes:", gzipSync(JSON.stringify(await client.plan(voyage.id))).length);
} finally {
  await close();
  rmSync(data, { recursive: true });
}
