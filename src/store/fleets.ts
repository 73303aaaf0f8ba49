import type { SearchSettings } from "../model/plan/plan-options.ts";
import type { BlobRef } from "./blobs.ts";
import type { FleetStatus, FleetVoyage, Page } from "./records.ts";
import { sortable, type Table } from "./table.ts";

export interface Fleet {
  status: FleetStatus;
  settings: SearchSettings;
}

export interface FleetMember {
  status: FleetVoyage;
  voyage?: BlobRef;
  planned?: BlobRef;
}

const PAGE = 200;

export class Fleets {
  constructor(private readonly table: Table) {}

  get(id: string): Promise<Fleet | undefined> {
    return this.table.get([`fleet#${id}`, "fleet"]);
  }

  async create(fleet: Fleet): Promise<void> {
    await this.table.create([`fleet#${fleet.status.id}`, "fleet"], fleet);
  }

  put(fleet: Fleet): Promise<void> {
    return this.table.put([`fleet#${fleet.status.id}`, "fleet"], fleet);
  }

  member(id: string, index: number): Promise<FleetMember | undefined> {
    return this.table.get([`fleet-voyages#${id}`, sortable(index)]);
  }

  putMember(id: string, member: FleetMember): Promise<void> {
    return this.table.put([`fleet-voyages#${id}`, sortable(member.status.index)], member);
  }

  members(id: string): Promise<FleetMember[]> {
    return this.table.all(`fleet-voyages#${id}`);
  }

  async page(id: string, after?: string): Promise<Page<FleetVoyage>> {
    const { items, next } = await this.table.page<FleetMember>(`fleet-voyages#${id}`, { after, limit: PAGE });
    return { items: items.map(({ status }) => status), next };
  }
}
