import {
  type AttributeValue,
  ConditionalCheckFailedException,
  DeleteItemCommand,
  type DynamoDBClient,
  GetItemCommand,
  PutItemCommand,
  QueryCommand,
  UpdateItemCommand,
} from "@aws-sdk/client-dynamodb";
import type { Page } from "./records.ts";

/** Every item carries it, so that a later release knows what it reads and an earlier one knows to stop. */
const FORMAT = 1;

export type Key = [partition: string, sort: string];
type Item = Record<string, AttributeValue>;

export interface Range {
  after?: string;
  /** Of the sort key. It cannot be given with `after`. */
  prefix?: string;
  limit?: number;
  newestFirst?: boolean;
}

/** An item under its sort key, whichever it holds. */
export interface RawItem {
  key: string;
  json?: unknown;
  bytes?: Uint8Array;
}

/** Given no limit, the embedded database reads a partition to its end for each page. */
const LONGEST_PAGE = 500;
/** Keeps a filter within DynamoDB's 4 KB. */
const MEMBERS_PER_FILTER = 50;
const MOST_LOOSE_MEMBERS = 16;
const DELETES_AT_ONCE = 16;

function* inGroups<Member>(members: Member[], size: number): Generator<Member[]> {
  for (let first = 0; first < members.length; first += size) yield members.slice(first, first + size);
}

/** Sorts as the number does. */
export const sortable = (number: number): string => String(number).padStart(10, "0");

const keyOf = ([pk, sk]: Key): Item => ({ pk: { S: pk }, sk: { S: sk } });

function checked(item: Item): Item {
  const format = Number(item.format?.N);
  if (format === FORMAT) return item;
  throw new Error(`${item.pk?.S} is stored in format ${format}, and this stowplan reads format ${FORMAT}: upgrade it`);
}

const decoded = <Value>(item: Item): Value => JSON.parse(checked(item).json?.S ?? "null");

function raw(item: Item): RawItem {
  const key = item.sk?.S ?? "";
  return item.bytes ? { key, bytes: checked(item).bytes?.B } : { key, json: decoded(item) };
}

/** The one DynamoDB table, as JSON or bytes under two-part keys. Every read is strongly consistent. */
export class Table {
  constructor(
    private readonly client: DynamoDBClient,
    private readonly name: string,
  ) {}

  async get<Value>(key: Key): Promise<Value | undefined> {
    const item = await this.getItem(key);
    return item && decoded<Value>(item);
  }

  async getBytes(key: Key): Promise<Uint8Array | undefined> {
    const item = await this.getItem(key);
    return item && checked(item).bytes?.B;
  }

  async put(key: Key, value: unknown): Promise<void> {
    await this.putItem(key, { json: { S: JSON.stringify(value) } });
  }

  async putBytes(key: Key, bytes: Uint8Array): Promise<void> {
    await this.putItem(key, { bytes: { B: bytes } });
  }

  /** False if the key is taken. That may be by this very write, whose first answer was lost. */
  async create(key: Key, value: unknown): Promise<boolean> {
    try {
      await this.putItem(key, { json: { S: JSON.stringify(value) } }, "attribute_not_exists(pk)");
      return true;
    } catch (error) {
      if (error instanceof ConditionalCheckFailedException) return false;
      throw error;
    }
  }

  async delete(key: Key): Promise<void> {
    await this.client.send(new DeleteItemCommand({ TableName: this.name, Key: keyOf(key) }));
  }

  async deleteAll(keys: Key[]): Promise<void> {
    for (const group of inGroups(keys, DELETES_AT_ONCE)) await Promise.all(group.map((key) => this.delete(key)));
  }

  /** Two writers may add to one set at once, and adding twice is harmless. Members are words of one length. */
  async addToSet(key: Key, members: string[]): Promise<void> {
    const { Attributes: item } = await this.client.send(
      new UpdateItemCommand({
        TableName: this.name,
        Key: keyOf(key),
        UpdateExpression: "SET #format = :format ADD members :members",
        ExpressionAttributeNames: { "#format": "format" },
        ExpressionAttributeValues: { ":format": { N: String(FORMAT) }, ":members": { SS: members } },
        ReturnValues: "ALL_NEW",
      }),
    );
    const loose = item?.members?.SS ?? [];
    if (loose.length > MOST_LOOSE_MEMBERS) await this.pack(key, loose, item?.packed?.S);
  }

  /** The sort keys of the sets in a partition that have any of these members. */
  async setsWithAny(partition: string, members: string[]): Promise<string[]> {
    const found: string[] = [];
    for (const group of inGroups(members, MEMBERS_PER_FILTER)) {
      const values = Object.fromEntries(group.map((member, index) => [`:m${index}`, { S: member }]));
      const tests = Object.keys(values).map((name) => `contains(members, ${name}) OR contains(packed, ${name})`);
      let ExclusiveStartKey: Item | undefined;
      do {
        const { Items = [], LastEvaluatedKey } = await this.client.send(
          new QueryCommand({
            TableName: this.name,
            KeyConditionExpression: "pk = :pk",
            FilterExpression: tests.join(" OR "),
            ProjectionExpression: "sk",
            ExpressionAttributeValues: { ":pk": { S: partition }, ...values },
            ConsistentRead: true,
            ExclusiveStartKey,
          }),
        );
        found.push(...Items.flatMap(({ sk }) => sk?.S ?? []));
        ExclusiveStartKey = LastEvaluatedKey;
      } while (ExclusiveStartKey);
    }
    return found;
  }

  async page<Value>(partition: string, range: Range): Promise<Page<Value>> {
    const { items, next } = await this.rawPage(partition, range);
    return { items: items.map(({ json }) => json as Value), next };
  }

  async rawPage(partition: string, { after, prefix, limit, newestFirst }: Range): Promise<Page<RawItem>> {
    const bound = prefix ?? after;
    const range = prefix ? "begins_with(sk, :bound)" : `sk ${newestFirst ? "<" : ">"} :bound`;
    const { Items = [], LastEvaluatedKey } = await this.client.send(
      new QueryCommand({
        TableName: this.name,
        KeyConditionExpression: bound ? `pk = :pk AND ${range}` : "pk = :pk",
        ExpressionAttributeValues: { ":pk": { S: partition }, ...(bound ? { ":bound": { S: bound } } : {}) },
        ScanIndexForward: !newestFirst,
        Limit: limit,
        ConsistentRead: true,
      }),
    );
    return { items: Items.map(raw), next: LastEvaluatedKey?.sk?.S };
  }

  async all<Value>(partition: string, after?: string): Promise<Value[]> {
    const { items, next } = await this.page<Value>(partition, { after, limit: LONGEST_PAGE });
    return next === undefined ? items : [...items, ...(await this.all<Value>(partition, next))];
  }

  /** Moves members into one string, which the embedded database reads many times faster than a set. */
  private async pack(key: Key, loose: string[], before?: string): Promise<void> {
    const packed = [...new Set([...(before?.split(" ") ?? []), ...loose])].join(" ");
    const unchanged =
      before === undefined ? "attribute_exists(pk) AND attribute_not_exists(packed)" : "packed = :before";
    try {
      await this.client.send(
        new UpdateItemCommand({
          TableName: this.name,
          Key: keyOf(key),
          UpdateExpression: "SET packed = :packed DELETE members :loose",
          ConditionExpression: unchanged,
          ExpressionAttributeValues: {
            ":packed": { S: packed },
            ":loose": { SS: loose },
            ...(before !== undefined && { ":before": { S: before } }),
          },
        }),
      );
    } catch (error) {
      // Another writer packed first. What it left loose is found all the same.
      if (!(error instanceof ConditionalCheckFailedException)) throw error;
    }
  }

  private async getItem(key: Key): Promise<Item | undefined> {
    const command = new GetItemCommand({ TableName: this.name, Key: keyOf(key), ConsistentRead: true });
    return (await this.client.send(command)).Item;
  }

  private async putItem(key: Key, fields: Item, ConditionExpression?: string): Promise<void> {
    const Item = { ...keyOf(key), format: { N: String(FORMAT) }, ...fields };
    await this.client.send(new PutItemCommand({ TableName: this.name, Item, ConditionExpression }));
  }
}
