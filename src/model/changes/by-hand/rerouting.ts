import type { CargoEntry } from "../../cargo/cargo.ts";
import { routeOf } from "../../voyage/container.ts";
import type { Call } from "../../voyage/voyage.ts";
import type { Edits } from "../edits.ts";
import type { OmittedCall } from "../manifest.ts";
import { Refusal } from "../refusal.ts";

/** What becomes of the cargo when calls are left out, restored or put in another order. */
export class Rerouting {
  private omitted: OmittedCall[];

  constructor(private readonly edits: Edits) {
    this.omitted = edits.manifest.omitted;
    edits.onCommit(() => {
      edits.manifest.omitted = this.omitted;
    });
  }

  /**
   * Takes `calls` as the rotation. `dropped` are the indices of the present calls that it leaves out. The cargo that was
   * to load at one is set aside, and the cargo for it goes to the port's `dischargeAt`, or else stays aboard.
   */
  follow(calls: Call[], dropped: number[], dischargeAt: Map<string, string | undefined>): void {
    const { edits } = this;
    const { calls: before, closed, departed } = edits.course;
    if (calls.length === 0) throw new Refusal("that would leave no call: cancel the voyage instead");
    for (const port of dischargeAt.values()) {
      if (port === undefined || calls.slice(closed).some((call) => call.port === port)) continue;
      throw new Refusal(`the ship has no call to come at ${port}`);
    }
    const omissions = new Map<number, OmittedCall>();
    for (const [index, call] of before.entries()) {
      const to = dischargeAt.get(call.port);
      if (dropped.includes(index))
        omissions.set(index, { call, cargo: [], ...(to && { diverted: { to, containers: [] } }) });
    }

    const frozen = (call: number, count: number): number => Math.min(call, count);
    for (const entry of edits.all()) {
      const was = this.routeOf(entry, before);
      if (omissions.has(was.loadCall)) {
        omissions.get(was.loadCall)?.cargo.push(entry);
        edits.delete(entry.id);
        continue;
      }
      const diverted = omissions.get(was.dischargeCall)?.diverted;
      const sent = diverted ? { ...entry, to: diverted.to } : entry;
      if (diverted) edits.set(sent);
      diverted?.containers.push(entry.id);
      // Where ports recur, another rotation can give the same two ports other calls.
      const now = this.routeOf(sent, calls);
      const loads = frozen(was.loadCall, closed) === frozen(now.loadCall, closed);
      if (loads && frozen(was.dischargeCall, departed) === frozen(now.dischargeCall, departed)) continue;
      const route = `${entry.id}, from ${entry.from} to ${sent.to},`;
      throw new Refusal(`${route} would change a call that is frozen: divert it, or name another "dischargeAt"`);
    }
    this.omitted = [...this.omitted, ...omissions.values()];
    edits.course.calls = calls;
  }

  /** Brings back the cargo of the call at this port that was left out last, if one was. */
  restore(port: string): void {
    const { edits } = this;
    const { calls, closed } = edits.course;
    const omission = this.omitted.findLast(({ call }) => call.port === port);
    if (!omission) return;
    this.omitted = this.omitted.filter((other) => other !== omission);
    for (const entry of omission.cargo) {
      if (!edits.get(entry.id) && this.routeOf(entry, calls).loadCall >= closed) edits.set(entry);
    }
    for (const id of omission.diverted?.containers ?? []) {
      const entry = edits.get(id);
      if (!entry || entry.to !== omission.diverted?.to) continue;
      const [was, now] = [this.routeOf(entry, calls), this.routeOf({ ...entry, to: port }, calls)];
      const isOpen = Math.min(was.dischargeCall, now.dischargeCall) >= closed;
      if (isOpen && was.loadCall === now.loadCall) edits.set({ ...entry, to: port });
    }
  }

  private routeOf(entry: CargoEntry, calls: Call[]): ReturnType<typeof routeOf> {
    return routeOf(entry, calls, this.edits.manifest.arrived.has(entry.id));
  }
}
