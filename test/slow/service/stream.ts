/** People who keep a service busy while it is killed, and remember what it has told them. */
import { setTimeout as sleep } from "node:timers/promises";
import { expect, vi } from "vitest";
import { checkPlan } from "../../../src/checks/check-plan.ts";
import { TOKEN } from "../../service/serving.ts";
import { box } from "../../support/build.ts";

export const REQUESTS = ["message", "draft", "apply", "approve"] as const;
const SENDERS = 2;
const VOYAGE = "/voyages/MAIN";
const PATIENCE = { timeout: 300_000, interval: 5 };

/** One more unit of a booking, so a change that counted twice would show as a container too many. */
const adding = (booking: string) => ({ update: "add", cargo: [box(booking, { type: "22G1", count: 1 })] });
const counts = () => Object.fromEntries(REQUESTS.map((kind) => [kind, 0]));

export class Stream {
  /** The revision that each booking was acknowledged with. */
  readonly booked = new Map<string, number>();
  /** Bookings that were drafted, and that nobody asked to apply. */
  readonly onlyDrafted = new Set<string>();
  /** By plan. */
  readonly approved = new Map<number, { at: string; files: string[] }>();
  readonly plansRead = new Map<number, object>();
  readonly answered = counts();
  readonly cutOff = counts();
  private readonly asked = counts();
  private readonly tookMs = counts();
  private messages = 0;
  /** It is kept through a kill, and must then still be there to apply. */
  private draft?: { id: string; booking: string };
  private url?: string;

  constructor(private readonly random: () => number) {}

  /** Until `stop`. */
  async run(url: string): Promise<void> {
    this.url = url;
    const users = [this.draftAndApply, this.readAndApprove, ...Array(SENDERS).fill(this.send)];
    const keepAt = async (work) => {
      while (this.url) await Promise.all([work.call(this), sleep(this.random() * 400)]);
    };
    await Promise.all(users.map(keepAt));
  }

  stop(): void {
    this.url = undefined;
  }

  /** After this, it is known how long each kind of request takes. */
  async eachAnswered(): Promise<void> {
    await vi.waitUntil(() => REQUESTS.every((kind) => this.answered[kind] > 0), PATIENCE);
  }

  /** Returns at a random moment in the course of the next such request, or just after it. That suits any machine. */
  async during(kind: string): Promise<void> {
    const asked = this.asked[kind];
    await vi.waitUntil(() => this.asked[kind] > asked, PATIENCE);
    await sleep(this.random() * 1.3 * this.tookMs[kind]);
  }

  /** No retries, and nothing for a request that is cut off, fails, or meets a conflict that it may. */
  private async ask(path: string, kind?: string, content: object = {}) {
    if (!this.url) return undefined;
    const started = performance.now();
    const post = kind && { method: "POST", body: JSON.stringify(content) };
    if (kind) this.asked[kind]++;
    const [status, answer] = await fetch(this.url + path, { ...post, headers: { authorization: `Bearer ${TOKEN}` } })
      .then(async (response) => [response.status, await response.json()])
      .catch(() => []);
    if (kind && status === undefined) this.cutOff[kind]++;
    if (status === undefined || status >= 500 || (status === 409 && kind === "approve")) return undefined;
    expect(status, `${path}: ${answer.error}`).toBe(200);
    if (kind) this.answered[kind]++;
    if (kind) this.tookMs[kind] = performance.now() - started;
    return answer;
  }

  private book(booking: string, [{ revision, reason }]): void {
    expect(revision, reason).toBe(this.booked.get(booking) ?? revision ?? 0);
    this.booked.set(booking, revision);
  }

  private async send(): Promise<void> {
    const n = this.messages > 0 && this.random() < 0.4 ? Math.floor(this.random() * this.messages) : this.messages++;
    const answer = await this.ask("/messages", "message", { ...adding(`M${n}`), voyage: "MAIN", reference: `M${n}` });
    if (answer) this.book(`M${n}`, answer.receipts);
  }

  private async draftAndApply(): Promise<void> {
    if (!this.draft) {
      const booking = `D${this.asked.draft}`;
      this.onlyDrafted.add(booking);
      const answer = await this.ask(`${VOYAGE}/drafts`, "draft", { changes: [adding(booking)] });
      if (answer && this.random() < 0.8) this.draft = { id: answer.id, booking };
      return;
    }
    const { id, booking } = this.draft;
    this.onlyDrafted.delete(booking);
    const answer = await this.ask(`${VOYAGE}/drafts/${id}/apply?anyway=true`, "apply");
    if (answer) this.book(booking, answer.receipts);
    if (answer && this.random() < 0.8) this.draft = undefined;
  }

  private async readAndApprove(): Promise<void> {
    const plan = (await this.ask(VOYAGE))?.plan?.number;
    if (plan === undefined || (this.approved.has(plan) && this.random() < 0.95)) return;
    const answer = await this.ask(`${VOYAGE}/calls/1/approve`, "approve", { plan });
    if (!answer) return;
    expect(answer).toEqual(this.approved.get(plan) ?? { ...answer, plan });
    this.approved.set(plan, answer);
    const read = await this.ask(`${VOYAGE}/plans/${plan}`);
    if (!read) return;
    expect(checkPlan(read.voyage, read.plan).verdict.faults).toEqual([]);
    this.plansRead.set(plan, read.plan.totals);
  }
}
