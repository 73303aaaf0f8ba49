/** Keeping the register of open voyages, and the index of their containers, in step with their logs. */
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { VoyageNames } from "../../store/register.ts";
import type { Store } from "../../store/store.ts";
import type { Logbooks } from "./logbooks.ts";

type Keeper = Store & { logbooks: Logbooks };

export function namesOf({ id, vessel, callSign, imo, voyageNumber }: Voyage): VoyageNames {
  return { id, ship: vessel.name, callSign, imo, voyageNumber };
}

export async function openVoyage({ containers, register }: Store, voyage: Voyage): Promise<void> {
  await containers.add(
    voyage.id,
    [...voyage.onboard, ...voyage.cargo].map(({ id }) => id),
  );
  await register.open(namesOf(voyage));
}

/** Lets messages find a voyage again that had ended. */
export async function reopenVoyage(keeper: Keeper, id: string): Promise<void> {
  const { submitted } = await keeper.logbooks.use(id, async ({ head, manifest, mentions }) => {
    await keeper.containers.add(id, [...manifest.entries.keys(), ...mentions.keys()]);
    return head;
  });
  // An undo may bring back a container that was submitted and has gone.
  await openVoyage(keeper, await keeper.blobs.get<Voyage>(submitted));
}

export async function closeVoyage({ register, containers, mailbox }: Store, id: string): Promise<void> {
  await register.close(id);
  await containers.forget(id);
  await mailbox.forgetReleases(id);
}

/** Release 1.0.0 kept no index. Each voyage is marked when it is done, so work that is cut off is not done again. */
export async function indexEarlierVoyages(keeper: Keeper): Promise<void> {
  if (await keeper.register.isAllIndexed()) return;
  for (const { id, indexed } of await keeper.register.allOpen()) if (!indexed) await reopenVoyage(keeper, id);
  await keeper.register.noteAllIndexed();
}
