import { join } from "node:path";
import { assetPath } from "../../assets.ts";
import { loadVoyage } from "../../formats/voyage-file.ts";
import { DAY } from "../../model/time.ts";
import type { Client } from "../../service/client/client.ts";

/** Starts the example voyage, unless the service has it. Dates that have passed are moved on, or it would sail at once. */
export async function submitDemo(client: Client): Promise<void> {
  const { voyage } = await loadVoyage(join(assetPath("template.json"), "..", "..", "..", "examples", "voyage.json"));
  if ((await client.voyages()).some(({ id }) => id === voyage.id)) return;
  const daysLate = Math.max(0, Math.ceil((Date.now() - Date.parse(voyage.calls[0]?.eta ?? "")) / DAY) + 2);
  const calls = voyage.calls.map((call) => ({
    ...call,
    eta: call.eta && new Date(Date.parse(call.eta) + daysLate * DAY).toISOString(),
  }));
  await client.submit({ ...voyage, calls });
}
