/** Each update in a few words, for the list of a voyage's changes. */
import type { CargoMessage } from "../cargo/message.ts";
import { groupName } from "../ship/stack-group.ts";
import type { BlockChange, Pin, Update } from "./update.ts";

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

function ofPins([first, ...more]: Pin[]): string {
  const who = `${first?.container}${more.length > 0 ? ` and ${more.length} more` : ""}`;
  return first?.cell
    ? `pin ${who} to ${first.cell}${more.length > 0 ? " and around" : ""}`
    : `release the pin of ${who}`;
}

function ofBlock({ kind, cells = [], stacks = [], plugs = [] }: BlockChange): string {
  const named = (list: string[], thing: string): string[] =>
    list.length > 1 ? [counted(list.length, thing)] : list.map((cell) => `${thing} ${cell}`);
  return `${kind} ${[...named(cells, "cell"), ...stacks.map(groupName), ...named(plugs, "plug")].join(", ")}`;
}

function ofCargo(message: CargoMessage): string {
  const count = message.entries.reduce((sum, entry) => sum + (entry.count ?? 1), 0);
  const cancelled = message.cancelled ? `, ${message.cancelled.length} cancelled` : "";
  const title = [message.kind.toUpperCase(), message.function !== "original" && message.function, message.booking];
  const rolled = message.function === "delete" && count === 1 ? `, ${message.entries[0]?.id}` : "";
  return `${title.filter(Boolean).join(" ")}: ${counted(count, "container")}${rolled}${cancelled}`;
}

export function summaryOf(update: Update): string {
  switch (update.kind) {
    case "pin":
      return ofPins([update]);
    case "pins":
      return ofPins(update.pins);
    case "schedule":
      return `schedule: ${update.calls.map(({ port, omit }) => (omit ? `omit ${port}` : port)).join(", ")}`;
    case "rotation":
      return `rotation: ${update.calls.map(({ port }) => port).join(", ") || "no more calls"}`;
    case "block":
    case "unblock":
      return ofBlock(update);
    case "reserve":
    case "unreserve":
      return `${update.kind} ${update.stacks?.map(groupName).join(", ") ?? "all"} for ${update.port}`;
    case "mark":
      return update.state === "open" ? `reopen call ${update.call}` : `mark call ${update.call} ${update.state}`;
    case "arrival":
      return `arrival bay plan: ${counted(update.onboard.length, "container")}`;
    case "tansta":
      return `TANSTA: ${counted(update.tanks?.length ?? 0, "tank")}`;
    default:
      return ofCargo(update);
  }
}
