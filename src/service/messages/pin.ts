import { Refusal } from "../../model/changes/refusal.ts";
import { type PinChange, summaryOf } from "../../model/changes/update.ts";
import { digest } from "../../store/blobs.ts";
import type { Acceptance, PinRequest } from "../answers.ts";
import { RequestError } from "../errors.ts";
import type { Service } from "../service.ts";
import { accept } from "./accept.ts";

/** A planner may pin, release and pin again, so a pin is a repeat only while it already holds. */
export async function pinContainer(
  service: Service,
  voyage: string,
  pin: PinRequest,
  now: number,
): Promise<Acceptance> {
  const update: PinChange = { kind: "pin", ...pin };
  const receipt = await service.logbooks.use(voyage, async (logbook): Promise<Acceptance> => {
    const { revision } = logbook.head;
    const id = digest(JSON.stringify([voyage, revision, update]));
    const facts = { id, name: "pin", summary: summaryOf(update), receivedAt: new Date(now).toISOString() };
    const entry = logbook.manifest.entries.get(pin.container);
    if (entry && entry.pin === pin.cell) return { ...facts, voyage, revision, outcome: "repeat" };
    return accept(logbook, update, facts, now).catch((error) => {
      throw error instanceof Refusal ? new RequestError(409, error.message) : error;
    });
  });
  await service.workflows.wake(voyage);
  return receipt;
}
