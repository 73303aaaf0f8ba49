/** A last entry marks the voyage as in transit, and goes last. So a removal that is cut off can always be finished. */
import { DAY } from "../../model/time.ts";
import type { RawItem } from "../../store/table.ts";
import { VOYAGE_PARTITIONS } from "../../store/voyage-items.ts";
import type { Head, LogEntry } from "../../store/voyage-log.ts";
import { RequestError } from "../errors.ts";
import { log } from "../log.ts";
import { closeVoyage } from "../logbook/registration.ts";
import type { Service } from "../service.ts";
import { guardEnded, hasEnded } from "./part.ts";

/** Time to finish a page and answer. */
const RESERVE_MS = 10_000;

const BESIDE_THE_LOG = Object.values(VOYAGE_PARTITIONS)
  .flat()
  .filter((kind) => kind !== "log");

async function mark(service: Service, id: string): Promise<Head | undefined> {
  for (;;) {
    const head = await service.log.head(id);
    if (!head || head.transit === "removing") return head;
    guardEnded(head);
    await service.log.append({ head: { ...head, sequence: head.sequence + 1, transit: "removing" } });
  }
}

async function forgetEntry({ mailbox, blobs }: Service, { json }: RawItem): Promise<void> {
  const { head, message, plan } = json as LogEntry;
  const record = message && (await mailbox.get(message.id));
  if (record && "accepted" in record && record.accepted.voyage === head.id) await mailbox.forget(record.accepted.id);
  // Of what release 1.0.0 stored without an owner, only a replan is certain to be no fleet's and no other voyage's.
  if (plan && plan.number > 1 && head.plan && !head.plan.blob.owner) await blobs.delete(head.plan.blob);
}

async function clearLog(service: Service, { id, sequence }: Head, goOn: () => boolean): Promise<boolean> {
  while (goOn()) {
    const { items } = await service.items.page("log", id);
    const earlier = items.filter(({ key }) => Number(key) < sequence);
    if (earlier.length === 0) return true;
    await Promise.all(earlier.map((entry) => forgetEntry(service, entry)));
    await service.items.delete("log", id, earlier);
  }
  return false;
}

/** False if time ran short: call it again. A voyage that is not there counts as removed. */
export async function removeVoyage(service: Service, id: string, msLeft: () => number): Promise<boolean> {
  const goOn = (): boolean => msLeft() > RESERVE_MS;
  const head = await mark(service, id);
  if (!head) return true;
  await service.items.noteRemoved(id, head.attempt);
  await closeVoyage(service, id);
  for (const { unaccepted, content } of await service.mailbox.keptBy(id)) {
    await service.blobs.delete(content);
    await service.mailbox.strike(unaccepted);
    await service.mailbox.forget(unaccepted.id);
  }
  if (!(await clearLog(service, head, goOn))) return false;
  for (const kind of BESIDE_THE_LOG) if (!(await service.items.clear(kind, id, goOn))) return false;
  await service.register.remove(id);
  await service.items.clear("log", id);
  log("info", "voyage removed", { voyage: id });
  return true;
}

/** Removes the voyages that ended, or were imported, more than so many days ago. What time does not allow waits. */
export async function removeEnded(service: Service, days: number, now: number, msLeft: () => number): Promise<void> {
  for (let after: string | undefined = ""; after !== undefined; ) {
    const { items, next } = await service.register.page(after);
    for (const { id, importedAt = 0 } of items) {
      const head = await service.log.head(id);
      const old = head && hasEnded(head) && now - Math.max(head.updatedAt, importedAt) > days * DAY;
      if ((old || head?.transit === "removing") && !(await removeVoyage(service, id, msLeft))) return;
    }
    after = next;
  }
}

/** A cancelled voyage may be removed while its execution is still at work. That is no failure, and leaves nothing. */
export async function unlessRemoved<Result>(
  service: Service,
  id: string,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const head = await service.log.head(id);
    if (head && !head.transit) throw error;
    if (!head) for (const kind of BESIDE_THE_LOG) await service.items.clear(kind, id);
    return undefined;
  }
}
