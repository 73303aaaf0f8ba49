import { Blobs } from "./blobs.ts";
import { Colleagues } from "./colleagues.ts";
import { ColumnMappings } from "./column-mappings.ts";
import { ContainerIndex } from "./container-index.ts";
import { Drafts } from "./drafts.ts";
import { Fleets } from "./fleets.ts";
import { Mailbox } from "./mailbox.ts";
import { Register } from "./register.ts";
import { Ships } from "./ships.ts";
import { Snapshots } from "./snapshots.ts";
import type { Table } from "./table.ts";
import { TaskTokens } from "./task-tokens.ts";
import { VoyageItems } from "./voyage-items.ts";
import { VoyageLog } from "./voyage-log.ts";

export interface Store {
  blobs: Blobs;
  log: VoyageLog;
  register: Register;
  mailbox: Mailbox;
  fleets: Fleets;
  drafts: Drafts;
  colleagues: Colleagues;
  ships: Ships;
  columns: ColumnMappings;
  tokens: TaskTokens;
  snapshots: Snapshots;
  items: VoyageItems;
  containers: ContainerIndex;
}

export function storeOn(table: Table): Store {
  return {
    blobs: new Blobs(table),
    log: new VoyageLog(table),
    register: new Register(table),
    mailbox: new Mailbox(table),
    drafts: new Drafts(table),
    colleagues: new Colleagues(table),
    fleets: new Fleets(table),
    ships: new Ships(table),
    columns: new ColumnMappings(table),
    tokens: new TaskTokens(table),
    items: new VoyageItems(table),
    snapshots: new Snapshots(table),
    containers: new ContainerIndex(table),
  };
}
