/** Tells what each of a planner's files is for, by its content. */
import { type Document, described, isCargoDocument, type VesselDocument } from "../../formats/document.ts";
import { type ReadOptions, readDocument } from "../../formats/read-document.ts";
import { readSubstances } from "../../formats/sheet/substances.ts";
import { Warnings } from "../../formats/warnings.ts";
import type { CargoMessage } from "../../model/cargo/message.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { findVoyage } from "../messages/find-voyage.ts";
import type { Address } from "../messages/letter.ts";
import { readLetters } from "../messages/read-letters.ts";
import type { Service } from "../service.ts";
import type { Recognition } from "./answers.ts";

export interface CargoFile {
  name: string;
  messages: CargoMessage[];
}

export interface SortedFiles {
  bytes: Map<string, Uint8Array>;
  reading: ReadOptions;
  profiles: (VesselDocument & { name: string })[];
  /** The newest first. */
  bayPlans: CargoFile[];
  lists: CargoFile[];
  /** The newest first. */
  tankReports: CargoFile[];
  /** Sheets of dangerous substances. */
  substances: string[];
  unusable: { name: string; reason: string }[];
}

/** A load list may come as a BAPLIE too, with no cells. */
const isBayPlan = (messages: CargoMessage[]): boolean =>
  messages.some(({ kind, entries }) => kind === "baplie" && (entries.length === 0 || entries.some(({ cell }) => cell)));

async function tried<Value>(reading: Promise<Value>): Promise<Value | InputError> {
  return reading.catch((error) => (error instanceof InputError ? error : Promise.reject(error)));
}

function file(sorted: SortedFiles, name: string, read: Document | InputError): void {
  if (read instanceof InputError) sorted.unusable.push({ name, reason: read.message });
  else if (read.kind === "vessel") sorted.profiles.push({ ...read, name });
  else if (read.kind === "tansta") sorted.tankReports.push({ name, messages: read.messages });
  else if (!isCargoDocument(read)) {
    sorted.unusable.push({ name, reason: `${name}: this is ${described(read)}, not a profile, bay plan or load list` });
  } else sorted[isBayPlan(read.messages) ? "bayPlans" : "lists"].push({ name, messages: read.messages });
}

/** Lists keep the order of their names, since a later one may amend an earlier. */
export async function sortFiles(reading: ReadOptions, files: Record<string, string> = {}): Promise<SortedFiles> {
  const names = Object.keys(files).sort((one, other) => one.localeCompare(other, "en", { numeric: true }));
  if (names.length > LIMITS.files) throw new InputError(`there are more than the limit of ${LIMITS.files} files`);
  const bytes = new Map(names.map((name) => [name, Buffer.from(files[name] ?? "", "base64")]));
  const sorted: SortedFiles = {
    bytes,
    reading,
    profiles: [],
    bayPlans: [],
    lists: [],
    tankReports: [],
    substances: [],
    unusable: [],
  };
  for (const [name, content] of bytes) {
    const read = await tried(readDocument(content, name, reading));
    const isSubstances =
      read instanceof InputError && Array.isArray(await tried(readSubstances(content, new Warnings(name))));
    if (isSubstances) sorted.substances.push(name);
    else file(sorted, name, read);
  }
  const sentAt = ({ messages }: CargoFile): string => messages.at(-1)?.sentAt ?? "";
  for (const dated of [sorted.bayPlans, sorted.tankReports])
    dated.sort((one, other) => sentAt(other).localeCompare(sentAt(one)));
  return sorted;
}

const namesNothing = ({ voyage, ship, voyageNumbers }: Address): boolean =>
  ![voyage, ...Object.values(ship), ...voyageNumbers].some(Boolean);

export async function recognise(service: Service, bytes: Uint8Array, name: string): Promise<Recognition> {
  const read = await tried(readLetters(bytes, name, service.reading));
  if (read instanceof InputError) {
    const document = await tried(readDocument(bytes, name));
    return { kind: "vessel" in document ? "profile" : "other", voyages: [] };
  }
  const voyages = new Set<string>();
  const addresses = new Map(read.letters.map((letter) => [JSON.stringify(letter.to), letter]));
  for (const letter of addresses.values()) {
    const found = await findVoyage(service, letter);
    if ("voyage" in found) voyages.add(found.voyage);
  }
  const messages = read.letters.flatMap(({ update }) => (update.kind === "baplie" ? [update] : []));
  const known = { voyages: [...voyages], unaddressed: read.letters.every(({ to }) => namesNothing(to)) };
  if (!isBayPlan(messages)) return { kind: "messages", ...known };
  return { kind: "bay plan", ...known, port: messages[0]?.port, nextPort: messages[0]?.nextPort };
}
