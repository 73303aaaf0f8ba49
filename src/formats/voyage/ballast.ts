import type { CargoMessage } from "../../model/cargo/message.ts";
import { Refusal } from "../../model/changes/refusal.ts";
import { soundedBallast } from "../../model/changes/tank-status.ts";
import { InputError } from "../../model/errors.ts";
import type { Ballast, Vessel } from "../../model/ship/vessel.ts";
import { described } from "../document.ts";
import type { Warnings } from "../warnings.ts";

/** The tanks once a file's TANSTA messages have all been read. */
export function ballastOf(messages: CargoMessage[], vessel: Vessel, warnings: Warnings): Ballast {
  let ballast: Ballast = {};
  for (const message of messages) {
    if (message.kind !== "tansta") throw new InputError(`expected a TANSTA, but this is ${described(message)}`);
    if (message.function === "cancel" || message.function === "delete") {
      throw new InputError("this TANSTA withdraws a report, and says nothing of the tanks");
    }
    try {
      const sounded = soundedBallast(message, vessel);
      const amends = message.function === "change" || message.function === "add";
      ballast = { ...(amends && ballast), ...sounded.ballast };
      for (const note of sounded.notes) warnings.add(note);
    } catch (error) {
      throw error instanceof Refusal ? new InputError(error.message) : error;
    }
  }
  return ballast;
}
