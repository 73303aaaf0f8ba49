/** A workbook's sheets are parts of one list, so none may count another's cargo again or take its place. */
import type { CargoMessage } from "../../model/cargo/message.ts";
import type { Warnings } from "../warnings.ts";
import type { Table } from "./table.ts";

const RECAP = /summ|recap|total|overview|pivot|statist/i;

export function withoutRecaps(tables: Table[]): Table[] {
  const lists = tables.filter(({ sheet, columns }) => columns.has("id") || !RECAP.test(sheet.name ?? ""));
  return lists.length > 0 ? lists : tables;
}

/** Moves all lines of a booking to the first sheet that has it, since a later message would state it anew. */
export function joinBookings(messages: CargoMessage[], warnings: Warnings): void {
  const homes = new Map<string, CargoMessage>();
  for (const message of messages.filter((sheet) => sheet.function === "original" && sheet.work === "load")) {
    message.entries = message.entries.filter((line) => {
      if (line.count === undefined) return true;
      const key = JSON.stringify([line.id, message.voyageNumbers]);
      const home = homes.get(key) ?? message;
      homes.set(key, home);
      if (home === message) return true;
      warnings.add("a booking is on several sheets, and its lines are added up", line.id);
      home.entries.push(line);
      return false;
    });
  }
}
