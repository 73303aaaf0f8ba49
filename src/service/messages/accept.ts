import { respellMessages } from "../../formats/consistency/ports.ts";
import { voyageOf } from "../../model/changes/manifest.ts";
import { NotThereYet, Refusal } from "../../model/changes/refusal.ts";
import { isCargoMessage, type Update } from "../../model/changes/update.ts";
import { portSpelling } from "../../model/ports.ts";
import { pinObstacle } from "../../planning/pins.ts";
import type { Acceptance, MessageFacts } from "../answers.ts";
import { log } from "../log.ts";
import type { Logbook } from "../logbook/logbook.ts";

function guardPin({ manifest }: Logbook, update: Update): void {
  if (update.kind !== "pin" || update.cell === undefined) return;
  if (!manifest.entries.has(update.container)) throw new NotThereYet("container", update.container);
  const obstacle = pinObstacle(voyageOf(manifest), update.container, update.cell);
  if (obstacle) throw new Refusal(`${update.container} cannot be pinned to ${update.cell}: ${obstacle}`);
}

/** EDI comes in capitals, and a rotation may be spelt otherwise. */
function withPortsOf({ manifest: { calls } }: Logbook, update: Update): Update {
  const respelt = structuredClone(update);
  if (isCargoMessage(respelt)) respellMessages([respelt], calls);
  else if (respelt.kind === "schedule") {
    const spelling = portSpelling(calls);
    for (const call of respelt.calls) {
      call.port = spelling(call.port);
      call.dischargeAt &&= spelling(call.dischargeAt);
    }
  }
  return respelt;
}

/** Adds an update to the voyage's log, once however often it comes. Throws a Refusal if it cannot be applied whole. */
export async function accept(logbook: Logbook, update: Update, facts: MessageFacts, now: number): Promise<Acceptance> {
  const earlier = logbook.accepted.get(facts.id);
  if (earlier) return { ...earlier, outcome: "repeat" };
  const { id: voyage, state, pending } = logbook.head;
  if (state === "completed" || state === "cancelled") throw new Refusal(`voyage ${voyage} is ${state}`);
  guardPin(logbook, update);

  const revision = logbook.head.revision + 1;
  const message = { ...facts, voyage, revision };
  await logbook.append(
    {
      step: withPortsOf(logbook, update),
      message,
      head: { revision, pending: { since: pending?.since ?? now, latest: now } },
    },
    now,
  );
  log("info", "message accepted", { voyage, revision, name: facts.name, summary: facts.summary });
  return { ...message, outcome: "accepted" };
}
