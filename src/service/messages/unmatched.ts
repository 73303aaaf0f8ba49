import type { Service } from "../service.ts";
import { findVoyage } from "./find-voyage.ts";
import type { Letter } from "./letter.ts";

/**
 * Tells the latest messages that came before their voyage that it now exists. They are not applied by themselves:
 * the voyage may have been started from those very files, or from later ones.
 */
export async function noteVoyageStarted(service: Service, voyage: string): Promise<void> {
  const { mailbox, blobs } = service;
  for (const { id, outcome, voyage: known } of (await mailbox.unaccepted()).items) {
    // One that waits for a container is applied when the voyage takes its first step.
    if (outcome !== "unmatched" || known !== undefined || (await mailbox.waitOf(id))) continue;
    const kept = await mailbox.get(id);
    if (!kept || !("unaccepted" in kept)) continue;
    const found = await findVoyage(service, await blobs.get<Letter>(kept.content), kept.sentTo);
    if (!("voyage" in found) || found.voyage !== voyage) continue;
    const reason = `it came before voyage ${voyage} was started: retry it to apply it, or dismiss it if the voyage has it already`;
    await mailbox.keep({ ...kept, unaccepted: { ...kept.unaccepted, voyage, reason } });
  }
}
