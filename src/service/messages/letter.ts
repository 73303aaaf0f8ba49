import type { CargoMessage } from "../../model/cargo/message.ts";
import type { Update } from "../../model/changes/update.ts";
import { digest } from "../../store/blobs.ts";

/** What a message says of the voyage that it is for. */
export interface Address extends Pick<CargoMessage, "ship" | "voyageNumbers"> {
  voyage?: string;
}

/** One update as it arrived. Equal letters are one message sent twice. */
export interface Letter {
  to: Address;
  update: Update;
  /** Tells apart two updates that have no envelope and say the same. */
  reference?: string;
  sentAt?: string;
}

export function idOf(letter: Letter): string {
  return digest(JSON.stringify(letter));
}
