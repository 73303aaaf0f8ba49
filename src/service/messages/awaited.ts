/** Finding the kept messages that a voyage can now take, without reading all those that it cannot. */
import { DAY } from "../../model/time.ts";
import type { Awaiting } from "../../store/mailbox.ts";
import type { Logbook } from "../logbook/logbook.ts";
import type { Service } from "../service.ts";

/** Past this many new names, one reading of all that waits costs less than a look-up for each. */
const MOST_LOOK_UPS = 25;
/** Longer than any rotation. A container that turns up after that is on another journey. */
const LONGEST_WAIT_MS = 180 * DAY;

export function isFreed({ subject, sequence, voyage }: Omit<Awaiting, "id">, { mentions, manifest }: Logbook): boolean {
  // One that found no voyage may have come before this one, whose submitted cargo no update need mention.
  const submitted = voyage === undefined && (manifest.entries.has(subject) || manifest.entries.has(`${subject}/1`));
  return submitted || (mentions.get(subject) ?? 0) > sequence;
}

/** Also ends the waits that have lasted too long, and dates and indexes those of release 1.0.0. */
async function allAwaiting({ mailbox }: Service, now: number): Promise<Awaiting[]> {
  const all = await mailbox.awaiting();
  const hasLapsed = ({ since = now }: Awaiting): boolean => now - since > LONGEST_WAIT_MS;
  for (const item of all) {
    if (item.since === undefined) await mailbox.startWaiting({ ...item, since: now });
    else if (hasLapsed(item)) await mailbox.stopWaiting(item.id);
  }
  return all.filter((item) => !hasLapsed(item));
}

/** What the log has freed since the last release, and how far it has come. Undefined if there is nothing to look at. */
export async function newlyFreed(
  service: Service,
  voyage: string,
  now: number,
): Promise<{ freed: Awaiting[]; sequence: number } | undefined> {
  const { mailbox, logbooks } = service;
  if (!(await mailbox.isAnyAwaiting())) return undefined;
  const released = await mailbox.releasedTo(voyage);
  return logbooks.use(voyage, async (logbook) => {
    const { sequence } = logbook.head;
    if (released === sequence) return undefined;
    const names: string[] = [];
    for (const [name, at] of logbook.mentions) if (at > (released ?? 0)) names.push(name);
    const few = released !== undefined && names.length <= MOST_LOOK_UPS;
    const waiting = await (few ? mailbox.awaitingAny(names) : allAwaiting(service, now));
    return { freed: waiting.filter((item) => (item.voyage ?? voyage) === voyage && isFreed(item, logbook)), sequence };
  });
}
