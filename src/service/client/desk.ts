import { randomUUID } from "node:crypto";
import type * as api from "../answers.ts";
import { callPath, colleaguePath, draftPath, voyagePath } from "../api/paths.ts";
import { call } from "./call.ts";
import type { Transport } from "./transport.ts";

/** The routes of a planner's own work. */
export class Desk {
  constructor(private readonly transport: Transport) {}

  setup(id: string): Promise<api.VoyageSetup> {
    return this.get(`${voyagePath(id)}/setup`);
  }

  room(id: string): Promise<api.LegRoom[]> {
    return this.items(`${voyagePath(id)}/room`);
  }

  /** The reference makes it safe to send again when an answer is lost. */
  change(id: string, change: api.Change): Promise<api.Acceptance> {
    return this.post(`${voyagePath(id)}/changes`, { ...change, reference: randomUUID() });
  }

  replaceArrival(id: string, name: string, body: Uint8Array): Promise<api.Acceptance> {
    const query = { name, reference: randomUUID() };
    return call(this.transport, { method: "PUT", path: `${voyagePath(id)}/arrival`, query, body });
  }

  /** `revision` is the voyage's, as the caller last saw it. */
  undo(id: string, revision: number): Promise<api.Acceptance> {
    return this.post(`${voyagePath(id)}/undo`, { revision });
  }

  draft(id: string, request: api.DraftRequest): Promise<api.DraftAnswer> {
    return this.post(`${voyagePath(id)}/drafts`, request);
  }

  draftPlan(id: string, draft: string): Promise<api.PlannedVoyage> {
    return this.get(`${draftPath(id, draft)}/plan`);
  }

  apply(id: string, draft: string, anyway?: boolean): Promise<api.Delivery> {
    return call(this.transport, { method: "POST", path: `${draftPath(id, draft)}/apply`, query: { anyway } });
  }

  approve(id: string, callNumber: number, request: api.ApprovalRequest = {}): Promise<api.ApprovalAnswer> {
    return this.post(`${callPath(id, callNumber)}/approve`, request);
  }

  sinceApproval(id: string, callNumber: number): Promise<api.SinceApproval> {
    return this.get(`${callPath(id, callNumber)}/changes`);
  }

  colleagues(): Promise<api.Colleague[]> {
    return this.items("/colleagues");
  }

  addColleague(name: string, role: api.Colleague["role"]): Promise<api.NewColleague> {
    return this.post("/colleagues", { name, role });
  }

  async revoke(name: string): Promise<void> {
    await call(this.transport, { method: "DELETE", path: colleaguePath(name) });
  }

  private get<Answer>(path: string): Promise<Answer> {
    return call(this.transport, { path });
  }

  /** These lists come in one page. */
  private async items<Item>(path: string): Promise<Item[]> {
    return (await this.get<api.Page<Item>>(path)).items;
  }

  private post<Answer>(path: string, value: object): Promise<Answer> {
    return call(this.transport, { method: "POST", path, body: Buffer.from(JSON.stringify(value)) });
  }
}
