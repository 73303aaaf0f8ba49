import { DynamoDBClient, ScanCommand } from "@aws-sdk/client-dynamodb";
import { startAwsEndpoint } from "../../infra/local/aws-endpoint.ts";
import { ensureTable } from "../../infra/local/data/table.ts";
import { readStack } from "../../infra/local/template.ts";
import { CLIENT_SETTINGS } from "../../src/service/aws-clients.ts";
import { Logbooks } from "../../src/service/logbook/logbooks.ts";
import type { Service } from "../../src/service/service.ts";
import { storeOn } from "../../src/store/store.ts";
import { Table } from "../../src/store/table.ts";

/** A table, in memory or a data folder's, and the service's code in this process, with no state machines. */
export async function ownTable(folder?: string) {
  const access = await startAwsEndpoint(folder, undefined);
  await ensureTable(access, readStack().table);
  const credentials = { accessKeyId: access.accessKeyId, secretAccessKey: "x" };
  const client = new DynamoDBClient({
    ...CLIENT_SETTINGS,
    endpoint: access.endpoint,
    region: "us-east-1",
    credentials,
  });
  /** What has been read, by partition. */
  const reads: { partition: string; items: number }[] = [];
  client.middlewareStack.add(
    (next) => async (request) => {
      const result = await next(request);
      const { input } = request;
      const { Item, ScannedCount } = result.output;
      const partition = (input.ExpressionAttributeValues?.[":pk"] ?? input.Key?.pk)?.S;
      if (partition) reads.push({ partition, items: ScannedCount ?? Number(Item !== undefined) });
      return result;
    },
    { step: "initialize" },
  );
  const table = new Table(client, "stowplan");

  async function scan(ExclusiveStartKey?) {
    const page = await client.send(new ScanCommand({ TableName: "stowplan", ExclusiveStartKey }));
    return page.LastEvaluatedKey ? [...page.Items, ...(await scan(page.LastEvaluatedKey))] : page.Items;
  }
  return {
    table,
    close: access.close,
    scan,
    /** As a handler has it when it starts. */
    cold(): Service {
      const store = storeOn(table);
      return { ...store, logbooks: new Logbooks(store), workflows: { start: async () => true, wake: async () => {} } };
    },
    /** How many items `work` reads from the partitions whose names match. */
    async itemsRead(partitions: RegExp, work: () => Promise<unknown>) {
      reads.length = 0;
      await work();
      return reads.filter(({ partition }) => partitions.test(partition)).reduce((sum, { items }) => sum + items, 0);
    },
  };
}
