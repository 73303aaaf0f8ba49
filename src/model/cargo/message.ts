import type { CargoEntry } from "./cargo.ts";

export type MessageKind =
  | "baplie"
  | "movins"
  | "coarri"
  | "coprar"
  | "coparn"
  | "vermas"
  | "tansta"
  | "iftmbf"
  | "iftmbc"
  | "x12-300"
  | "x12-301"
  | "dcsa-booking"
  | "forecast"
  | "load-list";

/** What a message does to an earlier one. `add`, `delete` and `change` touch only the entries that it lists. */
export type MessageFunction = "original" | "add" | "delete" | "change" | "replace" | "cancel";

/** What is ordered (COPRAR, MOVINS) or reported (COARRI). `divert` gives a new discharge port. */
export type Work = "load" | "discharge" | "restow" | "shift" | "divert";

/**
 * A container or booking line, with only what its message says of it. Unnumbered containers of a booking have
 * `count`, and the booking number as `id`; several lines of one booking share that id.
 */
export interface MessageEntry extends Partial<CargoEntry> {
  id: string;
  work?: Work;
  /** Where a restow or shift puts it; `cell` is where it stood. */
  newCell?: string;
}

/** One tank of a TANSTA. `contents` is the sender's own word, such as "WATERBALLAST". */
export interface TankReading {
  name: string;
  code?: string;
  tonnes: number;
  contents?: string;
}

/** One EDI message, booking or list, whatever its format. */
export interface CargoMessage {
  kind: MessageKind;
  /** A load list may come as a BAPLIE that gives no cells. */
  sentAs?: "baplie";
  function: MessageFunction;
  /** Its own document number, by which a later message names it. */
  reference?: string;
  /** The `reference` of the message that it amends. */
  amends?: string;
  sender?: string;
  /** A replacement that names no list stands for all that its sender has listed for its port. */
  replacesAll?: boolean;
  /** The interchange's and the message's control numbers: with `sender`, they tell a repeat. */
  control?: string;
  /** ISO 8601. EDI gives no zone, so it is read as UTC. */
  sentAt?: string;
  ship: { name?: string; callSign?: string; imo?: string };
  /** The line that operates the ship. */
  carrier?: string;
  voyageNumbers: string[];
  /** Where the work is done; for a bay plan, the port that the ship leaves. */
  port?: string;
  nextPort?: string;
  booking?: string;
  /** Holds for the entries that name none. */
  work?: Work;
  /** A bay plan that lists only some of the cargo on board. */
  partial?: boolean;
  /** Cells that hold no container and can take none. */
  lostSlots?: string[];
  /** Of a TANSTA, which has no entries. */
  tanks?: TankReading[];
  /** The containers and bookings that a list gives as cancelled. They need not be known. */
  cancelled?: string[];
  entries: MessageEntry[];
}
