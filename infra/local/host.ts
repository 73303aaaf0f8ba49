/** Runs the synthesised stack on this machine: its table, its bundled handlers and its state machines. */
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import type { Readable } from "node:stream";
import { Client } from "../../src/service/client/client.ts";
import type { Transport } from "../../src/service/client/transport.ts";
import { startAwsEndpoint } from "./aws-endpoint.ts";
import { type Clock, realClock } from "./clock.ts";
import { backupOf } from "./data/backup.ts";
import type { DataFolder } from "./data/data-folder.ts";
import { putInOutbox } from "./data/outbox.ts";
import { ensureTable } from "./data/table.ts";
import { httpApi } from "./gateway/http-api.ts";
import { Lambdas } from "./lambda/lambdas.ts";
import type { Execution } from "./machines/execution.ts";
import { Journal } from "./machines/journal.ts";
import { StepFunctions } from "./machines/step-functions.ts";
import { readStack } from "./template.ts";

export interface HostOptions {
  /** Without one, nothing outlives the host. */
  data?: DataFolder;
  clock?: Clock;
  /** Takes each line of the log, which is JSON. */
  log?: (line: string) => void;
  /** Passes every request's body on as it came, which an HTTP API does not. */
  keepBytes?: boolean;
  onEnded?: (execution: Execution) => void;
}

export interface Host {
  api: Transport;
  client: Client;
  /** Hands a file to the inbox's function, as S3 does. */
  drop(path: string): Promise<void>;
  /** Does what the stack's daily rule does. */
  removeEnded(days: number): Promise<void>;
  /** Of a host that has a data folder. */
  backup(): Readable;
  /** Returns when every execution has ended, or waits for a message or the clock. */
  quiet(): Promise<void>;
  /** Ends every search early, with the best plan so far. */
  hurry(): void;
  close(): Promise<void>;
}

export async function startHost({
  data,
  clock = realClock,
  log = () => undefined,
  keepBytes,
  onEnded,
}: HostOptions = {}): Promise<Host> {
  const stack = readStack();
  const journal = await Journal.open(data?.executions);
  // The only files that a function can read: those that the host is handing to it.
  const dropped = new Map<string, string>();
  const endpoint = await startAwsEndpoint(data?.table, {
    stepFunctions: (operation, input) => machines.answer(operation, input),
    getObject: (key) => readFile(dropped.get(key) ?? ""),
    putObject: async (key, bytes) => data && putInOutbox(data.outbox, key, bytes),
  });
  const lambdas = new Lambdas(stack.functions, endpoint, log, clock);
  const machines = new StepFunctions({ machines: stack.machines, lambdas, journal, clock, log, onEnded });
  const api = httpApi((event) => lambdas.invoke(stack.api, event), clock, keepBytes);

  const drop = async (path: string): Promise<void> => {
    const key = basename(path);
    const detail = {
      bucket: { name: "inbox" },
      object: { key, size: (await stat(path)).size },
    };
    dropped.set(key, path);
    await lambdas.invoke(stack.inbox, { detail }).finally(() => dropped.delete(key));
  };
  const close = async (): Promise<void> => {
    machines.stop();
    await lambdas.stop();
    await endpoint.close();
    await journal.close();
  };

  try {
    // The functions' thread starts while the table is made.
    await Promise.all([ensureTable(endpoint, stack.table), api({ method: "GET", path: "/health", headers: {} })]);
    machines.resume();
  } catch (error) {
    await close();
    throw error;
  }
  return {
    api,
    client: new Client(api),
    drop,
    removeEnded(days) {
      const { name = "" } = [...stack.functions.values()].find(({ file }) => file === "remove-ended") ?? {};
      return lambdas.invoke(name, { days });
    },
    backup() {
      if (!journal.disk) throw new Error("the host has no data folder");
      return backupOf({ table: endpoint.level, executions: journal.disk });
    },
    quiet: () => machines.quiet(),
    hurry: () => lambdas.warnOfShutdown(),
    close,
  };
}
