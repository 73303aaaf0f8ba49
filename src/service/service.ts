import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { SFNClient } from "@aws-sdk/client-sfn";
import type { ReadOptions } from "../formats/read-document.ts";
import { type Store, storeOn } from "../store/store.ts";
import { Table } from "../store/table.ts";
import { Outbox } from "./approval/outbox.ts";
import { CLIENT_SETTINGS } from "./aws-clients.ts";
import { Logbooks } from "./logbook/logbooks.ts";
import { Workflows } from "./workflows.ts";

export interface Service extends Store {
  logbooks: Logbooks;
  workflows: Workflows;
  /** Spreadsheets are read as their senders' columns are mapped here. */
  reading: ReadOptions;
  outbox: Outbox;
}

/** The stack names the table and the machines in each function's environment. */
export function serviceFrom(env: NodeJS.ProcessEnv): Service {
  const store = storeOn(new Table(new DynamoDBClient(CLIENT_SETTINGS), env.TABLE ?? ""));
  const machines = { voyage: env.VOYAGE_MACHINE, fleet: env.FLEET_MACHINE };
  const workflows = new Workflows(new SFNClient(CLIENT_SETTINGS), machines, store.tokens);
  return {
    ...store,
    logbooks: new Logbooks(store),
    workflows,
    outbox: new Outbox(env.OUTBOX),
    reading: { columns: () => store.columns.all() },
  };
}
