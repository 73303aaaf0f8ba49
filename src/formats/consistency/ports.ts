import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { CargoMessage } from "../../model/cargo/message.ts";
import { portSpelling } from "../../model/voyage/ports.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import { quoted, type Warnings } from "../warnings.ts";

/** Changes freshly read entries in place. */
export function respellPorts(entries: Partial<CargoEntry>[], calls: Call[], warnings?: Warnings): void {
  const spelling = portSpelling(calls);
  for (const entry of entries) {
    for (const end of ["from", "to"] as const) {
      const given = entry[end];
      if (given === undefined || spelling(given) === given) continue;
      entry[end] = spelling(given);
      warnings?.add(`a port spelt ${quoted(given)} is taken as ${entry[end]}`, entry.id);
    }
  }
}

export function respellMessages(messages: CargoMessage[], calls: Call[]): void {
  const spelling = portSpelling(calls);
  for (const message of messages) {
    if (message.port) message.port = spelling(message.port);
    respellPorts(message.entries, calls);
  }
}
