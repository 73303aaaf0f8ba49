import type { Container } from "../../model/voyage/container.ts";
import type { Sailing } from "./sailing.ts";

// People write container numbers with spaces and a dash before the check digit.
const plain = (text: string): string => text.toUpperCase().replace(/[\s-]/g, "");

/** Containers whose number or booking holds the text, exact matches first. */
export function findContainers({ containers }: Sailing, text: string): Container[] {
  const wanted = plain(text);
  if (wanted === "") return [];
  const exact: Container[] = [];
  const partial: Container[] = [];
  for (const container of containers.values()) {
    const names = [plain(container.id), plain(container.booking ?? "")];
    if (names.includes(wanted)) exact.push(container);
    else if (names.some((name) => name.includes(wanted))) partial.push(container);
  }
  return [...exact, ...partial];
}
