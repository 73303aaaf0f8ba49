import { setTimeout as sleep } from "node:timers/promises";
import type { SendersMapping } from "../../model/cargo/column-mapping.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type * as api from "../answers.ts";
import { mappingPath, toSegment, voyagePath } from "../api/paths.ts";
import type { Part } from "../archive/part.ts";
import { type Call, call } from "./call.ts";
import { Desk } from "./desk.ts";
import type { Transport } from "./transport.ts";

const POLL_MS = 200;

const json = (value: unknown): Uint8Array => Buffer.from(JSON.stringify(value));
const fleetPath = (id: string): string => `/fleets/${toSegment(id)}`;

/** The API, route by route. Lists are read to their end. */
export class Client {
  readonly desk: Desk;

  constructor(private readonly transport: Transport) {
    this.desk = new Desk(transport);
  }

  submit(voyage: Voyage, settings: SearchSettings = {}): Promise<api.Submission> {
    return this.call({ method: "POST", path: "/voyages", query: settings, body: json(voyage) });
  }

  propose(sources: api.Sources): Promise<api.Proposal> {
    return this.call({ method: "POST", path: "/proposals", body: json(sources) });
  }

  start(request: api.StartRequest, settings: SearchSettings = {}): Promise<api.Submission> {
    return this.call({ method: "POST", path: "/starts", query: settings, body: json(request) });
  }

  ships(): Promise<api.KeptShip[]> {
    return this.list("/ships");
  }

  voyages(): Promise<api.VoyageStatus[]> {
    return this.list("/voyages");
  }

  status(id: string): Promise<api.VoyageStatus> {
    return this.call({ path: voyagePath(id) });
  }

  /** Returns once a stored plan has seen this revision, or the voyage has stopped. */
  async planned(id: string, revision: number): Promise<api.VoyageStatus> {
    for (;;) {
      const status = await this.status(id);
      if (status.plannedRevision >= revision || status.state !== "active") return status;
      await sleep(POLL_MS);
    }
  }

  /** Returns once a stored plan has seen every change so far. */
  async caughtUp(id: string): Promise<api.VoyageStatus> {
    return this.planned(id, (await this.status(id)).revision);
  }

  cancel(id: string): Promise<api.VoyageStatus> {
    return this.call({ method: "POST", path: `${voyagePath(id)}/cancel` });
  }

  retry(id: string): Promise<api.VoyageStatus> {
    return this.call({ method: "POST", path: `${voyagePath(id)}/retry` });
  }

  plan(id: string, number?: number): Promise<api.PlannedVoyage> {
    return this.call({ path: `${voyagePath(id)}/${number === undefined ? "plan" : `plans/${number}`}` });
  }

  plans(id: string): Promise<api.PlanRevision[]> {
    return this.list(`${voyagePath(id)}/plans`);
  }

  forecastOffer(id: string): Promise<api.ForecastOffer> {
    return this.call({ path: `${voyagePath(id)}/forecast-offer` });
  }

  /** `call` counts from 1. */
  fragility(id: string, query: SearchSettings & { call?: number } = {}): Promise<api.FragilityAnswer> {
    return this.call({ path: `${voyagePath(id)}/fragility`, query });
  }

  pin(id: string, pin: api.PinRequest): Promise<api.Acceptance> {
    return this.call({ method: "POST", path: `${voyagePath(id)}/pins`, body: json(pin) });
  }

  async send(name: string, body: Uint8Array, voyage?: string, skip?: number): Promise<api.Delivery> {
    const first = await this.call<api.Delivery>({
      method: "POST",
      path: "/messages",
      query: { name, voyage, skip },
      body,
    });
    if (first.next === undefined) return first;
    const rest = await this.send(name, body, voyage, first.next);
    return { receipts: [...first.receipts, ...rest.receipts], warnings: first.warnings };
  }

  accepted(id: string): Promise<api.AcceptedMessage[]> {
    return this.list(`${voyagePath(id)}/messages`);
  }

  unaccepted(): Promise<api.UnacceptedMessage[]> {
    return this.list("/messages");
  }

  retryMessage(id: string, voyage?: string): Promise<api.Delivery> {
    return this.call({ method: "POST", path: `/messages/${toSegment(id)}/retry`, query: { voyage } });
  }

  async dismissMessage(id: string): Promise<void> {
    await this.call({ method: "DELETE", path: `/messages/${toSegment(id)}` });
  }

  columnMappings(): Promise<SendersMapping[]> {
    return this.list("/column-mappings");
  }

  async mapColumns({ sender, ...mapping }: SendersMapping): Promise<void> {
    await this.call({ method: "PUT", path: mappingPath(sender), body: json(mapping) });
  }

  async forgetColumns(sender: string): Promise<void> {
    await this.call({ method: "DELETE", path: mappingPath(sender) });
  }

  exportPart(id: string, after?: string): Promise<Part> {
    return this.call({ path: `${voyagePath(id)}/export`, query: { after } });
  }

  /** True once the voyage is there whole. */
  async importPart(part: Part): Promise<boolean> {
    const path = `${voyagePath(part.voyage)}/import`;
    return (await this.call<{ imported: boolean }>({ method: "POST", path, body: json(part) })).imported;
  }

  async remove(id: string): Promise<void> {
    const { removed } = await this.call<{ removed: boolean }>({ method: "DELETE", path: voyagePath(id) });
    if (!removed) await this.remove(id);
  }

  addToFleet(fleet: string, index: number, voyage: Voyage): Promise<api.FleetVoyage> {
    const path = `${fleetPath(fleet)}/voyages/${index}`;
    return this.call({ method: "PUT", path, query: { name: voyage.id }, body: json(voyage) });
  }

  /** Starts the fleet, and returns when it has been planned or has failed. */
  async planFleet(fleet: string, settings: SearchSettings): Promise<api.FleetStatus> {
    let status = await this.call<api.FleetStatus>({ method: "POST", path: fleetPath(fleet), query: settings });
    while (status.state === "planning") {
      await sleep(POLL_MS);
      status = await this.call({ path: fleetPath(fleet) });
    }
    return status;
  }

  fleetVoyages(fleet: string): Promise<api.FleetVoyage[]> {
    return this.list(`${fleetPath(fleet)}/voyages`);
  }

  fleetPlan(fleet: string, index: number): Promise<api.PlannedVoyage> {
    return this.call({ path: `${fleetPath(fleet)}/voyages/${index}/plan` });
  }

  private call<Answer>(asked: Call): Promise<Answer> {
    return call(this.transport, asked);
  }

  private async list<Item>(path: string, after?: string): Promise<Item[]> {
    const { items, next } = await this.call<api.Page<Item>>({ path, query: { after } });
    return next === undefined ? items : [...items, ...(await this.list<Item>(path, next))];
  }
}
