// The page's calls to the service.

import type { ColumnPreview, SendersMapping } from "../../model/cargo/column-mapping.ts";
import type * as api from "../../service/answers.ts";
import { callPath, colleaguePath, draftPath, mappingPath, toSegment, voyagePath } from "../../service/api/paths.ts";

const PATIENCE_MS = 60_000;
const PLAIN_BYTES = 100_000;

/** A gateway takes only a few megabytes, so a large body goes compressed. */
async function encoded(content: Blob | string, headers: Headers): Promise<Blob> {
  const blob = new Blob([content]);
  headers.set("content-type", typeof content === "string" ? "application/json" : "application/octet-stream");
  if (blob.size <= PLAIN_BYTES) return blob;
  headers.set("content-encoding", "gzip");
  return new Response(blob.stream().pipeThrough(new CompressionStream("gzip"))).blob();
}

/** The service's own refusal, as against a failure to reach it. */
export class Refused extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export class Api {
  constructor(
    private readonly token: string,
    private readonly onTokenRefused: () => void,
  ) {}

  voyages = (): Promise<api.VoyageStatus[]> => this.all("/voyages");
  status = (id: string): Promise<api.VoyageStatus> => this.json("GET", voyagePath(id));
  plan = (id: string, number: number): Promise<api.PlannedVoyage> =>
    this.json("GET", `${voyagePath(id)}/plans/${number}`);
  revisions = (id: string): Promise<api.PlanRevision[]> => this.all(`${voyagePath(id)}/plans`);
  messages = (id: string): Promise<api.AcceptedMessage[]> => this.all(`${voyagePath(id)}/messages`);
  unaccepted = (): Promise<api.UnacceptedMessage[]> => this.all("/messages");
  retry = (message: string, voyage?: string): Promise<api.Delivery> =>
    this.json("POST", `/messages/${toSegment(message)}/retry${voyage ? `?voyage=${encodeURIComponent(voyage)}` : ""}`);
  dismiss = (message: string): Promise<unknown> => this.request("DELETE", `/messages/${toSegment(message)}`);
  submit = (body: string): Promise<api.Submission> => this.json("POST", "/voyages", body);
  cancel = (id: string): Promise<unknown> => this.request("POST", `${voyagePath(id)}/cancel`);
  resume = (id: string): Promise<unknown> => this.request("POST", `${voyagePath(id)}/retry`);

  recognise = (file: File): Promise<api.Recognition> =>
    this.json("POST", `/recognitions?name=${encodeURIComponent(file.name)}`, file);
  ships = (): Promise<api.KeptShip[]> => this.all("/ships");
  propose = (sources: api.Sources): Promise<api.Proposal> => this.post("/proposals", sources);
  start = (request: api.StartRequest): Promise<api.Submission> => this.post("/starts", request);

  setup = (id: string): Promise<api.VoyageSetup> => this.json("GET", `${voyagePath(id)}/setup`);
  room = (id: string, plan: number): Promise<api.LegRoom[]> => this.all(`${voyagePath(id)}/room`, { plan: `${plan}` });
  forecastOffer = (id: string): Promise<api.ForecastOffer> => this.json("GET", `${voyagePath(id)}/forecast-offer`);
  fragility = (id: string, plan: number): Promise<api.FragilityAnswer> =>
    this.json("GET", `${voyagePath(id)}/fragility?plan=${plan}`);
  change = (id: string, change: api.Change): Promise<api.Acceptance> => this.post(`${voyagePath(id)}/changes`, change);
  undo = (id: string, revision: number): Promise<api.Acceptance> => this.post(`${voyagePath(id)}/undo`, { revision });
  draft = (id: string, request: api.DraftRequest): Promise<api.DraftAnswer> =>
    this.post(`${voyagePath(id)}/drafts`, request);
  draftPlan = ({ voyage, id }: api.DraftAnswer): Promise<api.PlannedVoyage> =>
    this.json("GET", `${draftPath(voyage, id)}/plan`);
  apply = ({ voyage, id }: api.DraftAnswer): Promise<api.Delivery> =>
    this.json("POST", `${draftPath(voyage, id)}/apply`);

  approve = (id: string, call: number, request: api.ApprovalRequest): Promise<api.ApprovalAnswer> =>
    this.post(`${callPath(id, call)}/approve`, request);
  sinceApproval = (id: string, call: number): Promise<api.SinceApproval> =>
    this.json("GET", `${callPath(id, call)}/changes`);
  files = (id: string, plan: number): Promise<api.CallFile[]> =>
    this.all(`${voyagePath(id)}/files`, { plan: `${plan}` });

  columns = (file: File): Promise<ColumnPreview> =>
    this.json("POST", `/columns?name=${encodeURIComponent(file.name)}`, file);
  columnMappings = (): Promise<SendersMapping[]> => this.all("/column-mappings");
  mapColumns = ({ sender, ...mapping }: SendersMapping): Promise<unknown> =>
    this.request("PUT", mappingPath(sender), JSON.stringify(mapping));
  forgetColumns = (sender: string): Promise<unknown> => this.request("DELETE", mappingPath(sender));
  unreadFile = async ({ id, name }: api.UnacceptedMessage): Promise<File> =>
    new File([await (await this.request("GET", `/messages/${toSegment(id)}`)).blob()], name);

  me = (): Promise<api.Caller> => this.json("GET", "/me");
  colleagues = (): Promise<api.Colleague[]> => this.all("/colleagues");
  invite = (name: string, role: string): Promise<api.NewColleague> => this.post("/colleagues", { name, role });
  revoke = (name: string): Promise<unknown> => this.request("DELETE", colleaguePath(name));

  /** The service takes a long file's messages in several goes, and holds a departure report that comes far too early. */
  async send(file: File): Promise<api.Delivery> {
    const whole: api.Delivery = { receipts: [], warnings: [] };
    for (let skip = ""; ; ) {
      const path = `/messages?name=${encodeURIComponent(file.name)}&earlyDeparture=ask${skip}`;
      const part = await this.json<api.Delivery>("POST", path, file);
      whole.receipts.push(...part.receipts);
      whole.warnings = [...new Set([...whole.warnings, ...part.warnings])];
      if (part.next === undefined) return whole;
      skip = `&skip=${part.next}`;
    }
  }

  /** One of a plan's files, under the name that the service gives it. */
  async file(id: string, plan: number, name: string): Promise<File> {
    const answer = await this.request("GET", `${voyagePath(id)}/files/${toSegment(name)}?plan=${plan}`);
    const fullName = /filename\*=UTF-8''([^;]+)/.exec(answer.headers.get("content-disposition") ?? "")?.[1];
    return new File([await answer.blob()], decodeURIComponent(fullName ?? name));
  }

  private async request(method: string, path: string, content?: Blob | string): Promise<Response> {
    const headers = new Headers({ authorization: `Bearer ${this.token}` });
    const body = content === undefined ? undefined : await encoded(content, headers);
    const answer = await fetch(path, { method, headers, body, signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => {
      throw new Error("the service does not answer");
    });
    if (answer.ok) return answer;
    if (answer.status === 401) this.onTokenRefused();
    // API Gateway's own refusals have `message`.
    const problem: Partial<api.Problem> & { message?: string } = await answer.json().catch(() => ({}));
    const { status } = answer;
    throw new Refused(problem.error ?? problem.message ?? `the service answered with status ${status}`, status);
  }

  private async json<Answer>(method: string, path: string, body?: Blob | string): Promise<Answer> {
    return (await this.request(method, path, body)).json();
  }

  private post<Answer>(path: string, body: unknown): Promise<Answer> {
    return this.json("POST", path, JSON.stringify(body));
  }

  private async all<Item>(path: string, asked: Record<string, string> = {}): Promise<Item[]> {
    const items: Item[] = [];
    for (const query = new URLSearchParams(asked); ; ) {
      const page = await this.json<api.Page<Item>>("GET", `${query}` ? `${path}?${query}` : path);
      items.push(...page.items);
      if (page.next === undefined) return items;
      query.set("after", page.next);
    }
  }
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
