// The page's calls to the service.

import type {
  AcceptedMessage,
  Delivery,
  Page,
  PinRequest,
  PlannedVoyage,
  PlanRevision,
  Problem,
  Receipt,
  Submission,
  UnacceptedMessage,
  VoyageStatus,
} from "../../service/answers.ts";
import { toSegment, voyagePath } from "../../service/api/paths.ts";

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

export class Api {
  constructor(
    private readonly token: string,
    private readonly onTokenRefused: () => void,
  ) {}

  voyages = (): Promise<VoyageStatus[]> => this.all("/voyages");
  status = (id: string): Promise<VoyageStatus> => this.json("GET", voyagePath(id));
  plan = (id: string, number: number): Promise<PlannedVoyage> => this.json("GET", `${voyagePath(id)}/plans/${number}`);
  revisions = (id: string): Promise<PlanRevision[]> => this.all(`${voyagePath(id)}/plans`);
  messages = (id: string): Promise<AcceptedMessage[]> => this.all(`${voyagePath(id)}/messages`);
  unaccepted = (): Promise<UnacceptedMessage[]> => this.all("/messages");
  retry = (message: string, voyage?: string): Promise<Delivery> =>
    this.json("POST", `/messages/${toSegment(message)}/retry${voyage ? `?voyage=${encodeURIComponent(voyage)}` : ""}`);
  dismiss = (message: string): Promise<unknown> => this.request("DELETE", `/messages/${toSegment(message)}`);
  submit = (body: string): Promise<Submission> => this.json("POST", "/voyages", body);
  pin = (id: string, pin: PinRequest): Promise<Receipt> =>
    this.json("POST", `${voyagePath(id)}/pins`, JSON.stringify(pin));
  cancel = (id: string): Promise<unknown> => this.request("POST", `${voyagePath(id)}/cancel`);
  resume = (id: string): Promise<unknown> => this.request("POST", `${voyagePath(id)}/retry`);

  /** The service takes a long file's messages in several goes. */
  async send(file: File): Promise<Delivery> {
    const whole: Delivery = { receipts: [], warnings: [] };
    for (let skip = ""; ; ) {
      const part = await this.json<Delivery>("POST", `/messages?name=${encodeURIComponent(file.name)}${skip}`, file);
      whole.receipts.push(...part.receipts);
      whole.warnings = [...new Set([...whole.warnings, ...part.warnings])];
      if (part.next === undefined) return whole;
      skip = `&skip=${part.next}`;
    }
  }

  /** One of a plan's files, under the name that it has in an output folder. */
  async file(id: string, plan: number, name: string): Promise<File> {
    const answer = await this.request("GET", `${voyagePath(id)}/files/${name}?plan=${plan}`);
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
    const problem: Partial<Problem> & { message?: string } = await answer.json().catch(() => ({}));
    throw new Error(problem.error ?? problem.message ?? `the service answered with status ${answer.status}`);
  }

  private async json<Answer>(method: string, path: string, body?: Blob | string): Promise<Answer> {
    return (await this.request(method, path, body)).json();
  }

  private async all<Item>(path: string): Promise<Item[]> {
    const items: Item[] = [];
    for (let query = ""; ; ) {
      const page = await this.json<Page<Item>>("GET", path + query);
      items.push(...page.items);
      if (page.next === undefined) return items;
      query = `?after=${encodeURIComponent(page.next)}`;
    }
  }
}

export const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
