import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { startService } from "../../../infra/local/serve.ts";
import { loadVoyage } from "../../../src/formats/voyage-file.ts";
import type { Plan } from "../../../src/model/plan/plan.ts";
import type { DraftRequest } from "../../../src/service/answers.ts";
import type { Client } from "../../../src/service/client/client.ts";
import { inScratchFolder } from "../measure.ts";
import { atMost, type Context, type Figures, figure, rounded, type Suite } from "../suite.ts";
import { LONG_BEACH } from "./long-beach.ts";

const DAY = 86_400_000;
const REEFERS = { id: "COLD", count: 60, from: "USLGB", to: "HKHKG", type: "45R1", weightKg: 27_000, reefer: true };

function updatesIn(folder: string): DraftRequest["files"] {
  const updates = join(folder, LONG_BEACH, "updates");
  return readdirSync(updates).map((name) => ({ name, base64: readFileSync(join(updates, name), "base64") }));
}

function busiestBay(plan: Plan): number {
  const bays = plan.calls.flatMap(({ moves }) => moves.filter(({ kind }) => kind === "load").map(({ cell }) => cell));
  const longs = bays.map((cell) => Number(cell.slice(0, 3))).filter((bay) => bay % 2 === 0);
  const count = (bay: number): number => longs.filter((other) => other === bay).length;
  return [...new Set(longs)].sort((a, b) => count(b) - count(a))[0] ?? 0;
}

/** The first also pays for starting the threads of its search. */
const QUESTIONS: Record<string, (plan: Plan, folder: string) => DraftRequest> = {
  "60 reefers": () => ({ changes: [{ update: "add", cargo: [REEFERS] }] }),
  "seven messages": (_, folder) => ({ files: updatesIn(folder) }),
  "a bay blocked": (plan) => ({ changes: [{ update: "block", stacks: [{ bay: busiestBay(plan) }] }] }),
  "a crane less": () => ({ changes: [{ update: "schedule", calls: [{ port: "USLGB", cranes: 3 }] }] }),
};

async function ask(client: Client, { folder, timeLimit, threads, seed }: Context): Promise<Figures> {
  const { voyage } = await loadVoyage(join(folder, LONG_BEACH, "voyage.json"));
  const { id } = voyage;
  // On the real clock, the ship must still be on her way.
  const calls = voyage.calls.map((call, at) => ({ ...call, eta: new Date(Date.now() + (at + 9) * DAY).toISOString() }));
  await client.submit({ ...voyage, calls }, { timeLimit, threads, seed });
  await client.planned(id, 1);
  const stored = () => Promise.all([client.plan(id), client.status(id), client.plans(id), client.accepted(id)]);
  const before = await stored();
  const figures: Figures = {};
  let faults = before[0].plan.verdict.faults.length;
  for (const [name, question] of Object.entries(QUESTIONS)) {
    const request = question(before[0].plan, folder);
    const started = performance.now();
    const { items, after, differenceCount } = await client.desk.draft(id, request);
    figures[`${name} seconds`] = (performance.now() - started) / 1000;
    figures[`${name} refused`] = items.filter(({ outcome }) => outcome !== "accepted").length;
    faults += after.faults.length;
    figures[`${name} ashore`] = after.leftAshore;
    figures[`${name} restows`] = after.restows;
    figures[`${name} changed`] = differenceCount;
  }
  return { ...figures, faults, altered: Number(!isDeepStrictEqual(await stored(), before)) };
}

export const drafts: Suite = {
  name: "drafts",
  title: "Drafts of Long Beach on a local service, from the request to the answer",
  timeLimit: 10,
  threads: 2,
  needs: LONG_BEACH,
  instances: () => ["long-beach"],
  run: (_, context) =>
    inScratchFolder(async (data) => {
      const { client, close } = await startService({ data, port: 0 });
      return ask(client, context).finally(close);
    }),
  summarise([result]) {
    const names = Object.keys(QUESTIONS);
    const most = (what: string): number => Math.max(...names.map((name) => figure(result, `${name} ${what}`)));
    return {
      rows: names.map((name) => ({
        question: name,
        restows: figure(result, `${name} restows`),
        ashore: figure(result, `${name} ashore`),
        "containers changed": figure(result, `${name} changed`),
        seconds: rounded(figure(result, `${name} seconds`), 1),
      })),
      requirements: [
        atMost("seconds for each draft", most("seconds"), 5),
        atMost("changes refused", most("refused"), 0),
        atMost("left ashore", most("ashore"), 0),
        atMost("voyages whose status, messages or plans the drafts altered", figure(result, "altered"), 0),
      ],
    };
  },
};
