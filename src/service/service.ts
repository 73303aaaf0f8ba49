import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { SFNClient } from "@aws-sdk/client-sfn";
import { type Store, storeOn } from "../store/store.ts";
import { Table } from "../store/table.ts";
import { Logbooks } from "./logbook/logbooks.ts";
import { Workflows } from "./workflows.ts";

export interface Service extends Store {
  logbooks: Logbooks;
  workflows: Workflows;
}

/** The SDK backs off between attempts. Its default of three is too few for a table that is being throttled. */
const MAX_ATTEMPTS = 8;

/** The stack names the table and the machines in each function's environment. */
export function serviceFrom(env: NodeJS.ProcessEnv): Service {
  const store = storeOn(new Table(new DynamoDBClient({ maxAttempts: MAX_ATTEMPTS }), env.TABLE ?? ""));
  const machines = { voyage: env.VOYAGE_MACHINE, fleet: env.FLEET_MACHINE };
  const workflows = new Workflows(new SFNClient({ maxAttempts: MAX_ATTEMPTS }), machines, store.tokens);
  return { ...store, logbooks: new Logbooks(store), workflows };
}
