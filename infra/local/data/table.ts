import { setTimeout as sleep } from "node:timers/promises";
import {
  CreateTableCommand,
  type CreateTableInput,
  DescribeTableCommand,
  DynamoDBClient,
} from "@aws-sdk/client-dynamodb";
import type { AwsAccess } from "../lambda/lambdas.ts";
import { REGION } from "../template.ts";

const POLL_MS = 5;

/** Creates the template's table, unless the data folder has it already. */
export async function ensureTable({ endpoint, accessKeyId }: AwsAccess, table: CreateTableInput): Promise<void> {
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const client = new DynamoDBClient({
    endpoint,
    region: REGION,
    credentials: { accessKeyId, secretAccessKey: "local" },
    // So that a user's AWS settings are not applied to the embedded table.
    defaultsMode: "standard",
    useFipsEndpoint: false,
    useDualstackEndpoint: false,
    maxAttempts: 10,
  });
  const status = (): Promise<string | undefined> =>
    client.send(new DescribeTableCommand({ TableName: table.TableName })).then(
      ({ Table }) => Table?.TableStatus,
      (error: Error) => (error.name === "ResourceNotFoundException" ? undefined : Promise.reject(error)),
    );
  try {
    const found = await status();
    if (found === "ACTIVE") return;
    // A crash at the very first start leaves a table that is for ever being created, and is empty.
    if (found !== undefined)
      throw new Error(`the table is ${found}: its first start was cut off, so delete the data folder`);
    await client.send(new CreateTableCommand(table));
    while ((await status()) !== "ACTIVE") await sleep(POLL_MS);
  } finally {
    client.destroy();
  }
}
