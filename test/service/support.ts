/** Voyages and messages for the service's tests. */
import { Server } from "node:http";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import type { Execution } from "../../infra/local/machines/execution.ts";
import { type Simulation, startSimulation } from "../../infra/local/simulation.ts";
import type { Plan } from "../../src/model/plan/plan.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { box, voyage } from "../support/build.ts";

export const HOUR = 3_600_000;
export const QUICK = { iterations: 200 };

export const at = (time: number): string => new Date(time).toISOString();
export const bytes = (value: unknown) => Buffer.from(typeof value === "string" ? value : JSON.stringify(value));

/** A, B and C, two, four and six days after `now`. Its number is its id, and so are its containers' prefixes. */
export function feeder(id: string, now: number, fields: Partial<Voyage> = {}): Voyage {
  return voyage({
    id,
    voyageNumber: id,
    callSign: "ZZST9",
    calls: ["A", "B", "C"].map((port, call) => ({ port, eta: at(now + 48 * (call + 1) * HOUR), cranes: 1 })),
    cargo: [
      box(`${id}1`),
      box(`${id}2`, { to: "C" }),
      box(`${id}3`, { to: "C" }),
      box(`${id}4`, { from: "B", to: "C" }),
    ],
    ...fields,
  });
}

/** An interchange of one message for the feeder with this voyage number. */
export function edifact(type: string, number: string, bgm: string, segments: string[], port = "A"): Buffer {
  const tdt = `TDT+20+${number}+1++STW:172:20+++ZZST9:103::TEST`;
  const body = [`UNH+1+${type}:D:95B:UN`, `BGM+${bgm}`, tdt, `LOC+${type === "BAPLIE" ? 5 : 9}+${port}`, ...segments];
  const all = ["UNB+UNOA:2+LINE+PLANNER+270101:0000+1", ...body, `UNT+${body.length + 1}+1`, "UNZ+1+1"];
  return Buffer.from(all.map((segment) => `${segment}'`).join("\n"));
}

export function loads({ calls }: Plan): Record<string, string> {
  const moves = calls.flatMap((call) => call.moves).filter(({ kind }) => kind === "load");
  return Object.fromEntries(moves.map(({ container, cell }) => [container, cell]));
}

/** One simulation for a file's tests. Each test has voyages of its own, which are cancelled when it ends. */
export function useSimulation() {
  const world = {
    host: undefined as unknown as Simulation,
    log: [],
    ended: [] as Execution[],
    get client() {
      return world.host.client;
    },
    /** Submits a feeder and lets its first plan be made. */
    async start(id: string, fields: Partial<Voyage> = {}, settings = QUICK) {
      const started = feeder(id, world.host.now(), fields);
      await world.client.submit(started, settings);
      onTestFinished(() => world.client.cancel(id).catch(() => undefined));
      await world.host.quiet();
      return started;
    },
    pass: (hours: number) => world.host.runUntil(world.host.now() + hours * HOUR),
    /** Long enough for a burst to be planned. */
    settle: () => world.host.runUntil(world.host.now() + 5000),
    send: async (message: unknown) =>
      (await world.client.send("message", Buffer.isBuffer(message) ? message : bytes(message))).receipts[0],
    states: async (id: string) => (await world.client.status(id)).calls.map(({ state }) => state).join(" "),
    plan: async (id: string) => (await world.client.plan(id)).plan,
  };
  beforeAll(async () => {
    world.host = await startSimulation(Date.parse("2027-01-01T00:00:00Z"), {
      log: (line) => world.log.push(JSON.parse(line)),
      onEnded: (ended) => world.ended.push(ended),
    });
  });
  afterAll(() => world.host.close());
  return world;
}

/** Shows `meddle` each request to this process's AWS endpoint, until the function is called. True means it has answered. */
export function intercept(meddle: (operation: string, request, response) => boolean | undefined): () => void {
  const { emit } = Server.prototype;
  Server.prototype.emit = function (event, request, response) {
    const operation = event === "request" && request.headers["x-amz-target"]?.split(".")[1];
    return (operation && meddle(operation, request, response)) || emit.call(this, event, request, response);
  };
  const mend = () => {
    Server.prototype.emit = emit;
  };
  onTestFinished(mend);
  return mend;
}

export function refuse(request, response, __type: string): true {
  request.resume();
  response.writeHead(400).end(JSON.stringify({ __type, message: "the table refuses this" }));
  return true;
}

/** Has this process's database turn down the writes of these many bytes and more, until the function is called. */
export function refuseLargeWrites(size: number): () => void {
  return intercept(
    (operation, request, response) =>
      operation === "PutItem" &&
      Number(request.headers["content-length"]) >= size &&
      refuse(request, response, "ValidationException"),
  );
}
