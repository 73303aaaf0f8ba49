import { randomBytes } from "node:crypto";
import { DynamoDBClient, GetItemCommand, PutItemCommand } from "@aws-sdk/client-dynamodb";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type AwsEndpoint, startAwsEndpoint } from "../../infra/local/aws-endpoint.ts";
import { ensureTable } from "../../infra/local/data/table.ts";
import { readStack } from "../../infra/local/template.ts";
import { Logbooks } from "../../src/service/logbook/logbooks.ts";
import { submitVoyage } from "../../src/service/voyage/lifecycle.ts";
import { storeOn } from "../../src/store/store.ts";
import { sortable, Table } from "../../src/store/table.ts";
import { box, voyage } from "../support/build.ts";

let access: AwsEndpoint;
let client: DynamoDBClient;
let table: Table;

const clientWith = (accessKeyId: string) =>
  new DynamoDBClient({
    endpoint: access.endpoint,
    region: "us-east-1",
    credentials: { accessKeyId, secretAccessKey: "x" },
  });

beforeAll(async () => {
  access = await startAwsEndpoint(undefined, undefined);
  await ensureTable(access, readStack().table);
  client = clientWith(access.accessKeyId);
  table = new Table(client, "stowplan");
});
afterAll(() => access.close());

test("a blob larger than an item comes back whole, and a damaged one is never handed out", async () => {
  const { blobs } = storeOn(table);
  const content = randomBytes(900_000);
  const ref = await blobs.putBytes(content);
  expect(ref.chunks).toBe(3);
  expect((await blobs.getBytes(ref)).equals(content)).toBe(true);
  await table.delete([`blob#${ref.hash}`, sortable(1)]);
  await expect(blobs.getBytes(ref)).rejects.toThrow("damaged");
});

test("a partition is read past DynamoDB's page of 1 MB", async () => {
  for (let item = 0; item < 5; item++) await table.put(["wide", sortable(item)], String(item).repeat(300_000));
  expect((await table.all<string>("wide")).map(([first]) => first)).toEqual(["0", "1", "2", "3", "4"]);
});

test("a set that many writers add to at once loses no member as it is packed", async () => {
  const batches = Array.from({ length: 12 }, (_, batch) =>
    Array.from({ length: 10 }, (_, n) => sortable(10 * batch + n)),
  );
  await Promise.all(batches.map((members) => table.addToSet(["sets", "full"], members)));
  await table.addToSet(["sets", "full"], batches.slice(0, 2).flat());
  await table.addToSet(["sets", "full"], [sortable(120)]);
  await table.addToSet(["sets", "other"], [sortable(121)]);

  const Key = { pk: { S: "sets" }, sk: { S: "full" } };
  const { Item } = await client.send(new GetItemCommand({ TableName: "stowplan", Key }));
  expect(Item.members.SS).toEqual([sortable(120)]);
  expect(Item.packed.S.split(" ").sort()).toEqual(batches.flat());
  for (const n of [0, 57, 119, 120]) expect(await table.setsWithAny("sets", [sortable(n)])).toEqual(["full"]);
  const strangers = Array.from({ length: 200 }, (_, n) => sortable(320 - n));
  expect(await table.setsWithAny("sets", strangers)).toEqual(["other"]);
});

test("an item of a later format is refused", async () => {
  const Item = { pk: { S: "later" }, sk: { S: "1" }, format: { N: "2" }, json: { S: "{}" } };
  await client.send(new PutItemCommand({ TableName: "stowplan", Item }));
  await expect(table.get(["later", "1"])).rejects.toThrow("format 2");
});

test("the embedded database lets in nobody who lacks this start's key", async () => {
  const stranger = new Table(clientWith("dummy"), "stowplan");
  await expect(stranger.all("wide")).rejects.toMatchObject({ $metadata: { httpStatusCode: 403 } });
});

test("processes that write to one voyage at once each get a place in its log", async () => {
  const store = storeOn(table);
  await submitVoyage({ ...store, workflows: { start: async () => true } }, voyage(), {}, 0);
  const processes = Array.from({ length: 6 }, () => new Logbooks(store));
  const add = (id) => ({ kind: "coprar", function: "add", entries: [box(id)], ship: {}, voyageNumbers: [] });
  await Promise.all(
    processes.map((logbooks, n) => logbooks.use("TEST", (logbook) => logbook.append({ step: add(`C${n}`) }, 0))),
  );
  for (const logbooks of processes) {
    expect(await logbooks.use("TEST", ({ head, manifest }) => [head.sequence, manifest.entries.size])).toEqual([7, 6]);
  }
});
