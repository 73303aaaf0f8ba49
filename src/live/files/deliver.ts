// Hands files to the service, and words what came of each.

import { counted } from "../../report/wording.ts";
import type { Delivery, Receipt, Recognition, Submission } from "../../service/answers.ts";
import { causeOf } from "../desk/api.ts";
import type { Desk } from "../desk/desk.ts";
import type { Notice } from "../desk/notices.tsx";
import { type DroppedVoyage, sortFiles } from "./sort-files.ts";
import { withColumnsMapped } from "./unmapped.ts";

const isTaken = ({ outcome }: Receipt): boolean => outcome === "accepted" || outcome === "repeat";

/** The service's reasons often start with the file's name, which the page has said already. */
export const withoutName = (name: string, reason: string): string =>
  reason.startsWith(`${name}: `) ? reason.slice(name.length + 2) : reason;

function receiptInWords(receipt: Receipt): string {
  if ("reason" in receipt)
    return `${receipt.outcome === "held" ? "held" : "not accepted"}: ${withoutName(receipt.name, receipt.reason)}`;
  return receipt.outcome === "repeat" ? "already received, so nothing changes" : `accepted (${receipt.summary})`;
}

export function deliveryNotice(name: string, delivery: Delivery): Notice {
  const { receipts } = delivery;
  const ofReceipts = receipts.flatMap((receipt) => ("reason" in receipt ? [] : (receipt.warnings ?? [])));
  const warnings = [...new Set([...delivery.warnings, ...ofReceipts])];
  const [first] = receipts;
  const taken = receipts.filter(isTaken).length;
  const refused = receipts.some((receipt) => !isTaken(receipt) && receipt.outcome !== "held");
  const tone = refused ? "bad" : taken < receipts.length || warnings.length > 0 ? "warn" : "good";
  if (first && receipts.length === 1) {
    return { tone, text: `${name}: ${receiptInWords(first)}`, details: warnings, voyage: first.voyage };
  }
  return {
    tone,
    text: `${name}: ${taken} of ${counted(receipts.length, "message")} accepted`,
    details: [...receipts.filter((one) => !isTaken(one)).map(receiptInWords), ...warnings],
    voyage: first?.voyage,
  };
}

export function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
    reader.readAsDataURL(file);
  });
}

export async function byName(files: File[]): Promise<Record<string, string>> {
  return Object.fromEntries(await Promise.all(files.map(async (one) => [one.name, await base64Of(one)])));
}

export function startNotice({ id, warnings }: Submission): Notice {
  return {
    tone: warnings.length > 0 ? "warn" : "good",
    text: `Voyage ${id} is started.`,
    details: warnings,
    voyage: id,
  };
}

async function submit({ api }: Desk, { file, named }: DroppedVoyage): Promise<Notice> {
  return startNotice(
    await api.submit(JSON.stringify({ voyageFile: file.name, files: await byName([file, ...named]) })),
  );
}

/** A report that comes days early is more often the wrong file than a fast ship. */
async function confirmed({ api, confirm }: Desk, receipt: Receipt): Promise<Receipt[]> {
  if (!("reason" in receipt) || !receipt.earlyDeparture) return [receipt];
  // The advice at its end is for a program: here there are buttons.
  const doubt = withoutName(receipt.name, receipt.reason).replace(/: retry it.*/, "");
  const sure = await confirm({
    title: "Has the ship really left?",
    lines: [doubt, `Applying ${receipt.name} marks the call departed.`],
    yes: "Apply the report",
    no: "Discard it",
  });
  if (sure) return (await api.retry(receipt.id)).receipts;
  await api.dismiss(receipt.id);
  return [];
}

async function send(desk: Desk, file: File): Promise<Notice> {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error("it cannot be read. If it is a folder, drop the files that are in it")));
  const delivery = await desk.api.send(file);
  const receipts: Receipt[] = [];
  for (const receipt of delivery.receipts) receipts.push(...(await confirmed(desk, receipt)));
  if (receipts.length === 0 && delivery.receipts.length > 0)
    return { tone: "good", text: `${file.name} is discarded.` };
  return deliveryNotice(file.name, { ...delivery, receipts });
}

export interface Recognised extends Recognition {
  file: File;
}

/** The open voyage takes its own files as a draft. */
export interface OpenVoyage {
  id: string;
  tryFiles(files: Recognised[]): void;
}

/** A profile starts a voyage with all that came with it. So does a bay plan, with what no voyage under way wants. */
function startersAmong(files: Recognised[]): Recognised[] {
  if (files.some(({ kind }) => kind === "profile")) return files;
  const strays = files.filter(({ voyages }) => voyages.length === 0);
  return strays.some(({ kind }) => kind === "bay plan") ? strays : [];
}

async function recognised({ api }: Desk, files: File[]): Promise<Recognised[]> {
  const all: Recognised[] = [];
  // Sending it will say what is wrong.
  const unknown = (): Recognition => ({ kind: "other", voyages: [] });
  for (const file of files) all.push({ file, ...(await api.recognise(file).catch(unknown)) });
  return all;
}

/** One at a time, voyages first, so that a message finds its voyage and the one that it amends. */
async function deliver(desk: Desk, files: File[], open?: OpenVoyage): Promise<undefined> {
  const failed =
    ({ name }: File) =>
    (error: unknown): Notice => ({ tone: "bad", text: `${name} was not taken: ${withoutName(name, causeOf(error))}` });
  const { voyages, messages } = await sortFiles(files);
  for (const voyage of voyages) desk.tell(await submit(desk, voyage).catch(failed(voyage.file)));

  const all = await recognised(desk, messages);
  const isOwn = ({ voyages: ids, unaddressed }: Recognised): boolean =>
    open !== undefined && (ids.length === 0 ? Boolean(unaddressed) : ids.every((id) => id === open.id));
  const starters = voyages.length > 0 ? [] : startersAmong(all);
  const own = all.filter((one) => isOwn(one) && !starters.includes(one));
  for (const { file } of all.filter((one) => !starters.includes(one) && !own.includes(one))) {
    desk.tell(await send(desk, file).catch(failed(file)));
  }
  if (starters.length > 0) desk.start({ files: starters.map(({ file }) => file) });
  if (own.length > 0) open?.tryFiles(own);
}

/** Takes whatever a user drops or chooses, and sees to each file by what it is. */
export function takeFiles(desk: Desk, files: File[], open?: OpenVoyage): void {
  if (!desk.mayChange) desk.tell({ tone: "warn", text: "You are signed in as a viewer, and can change nothing." });
  else if (desk.isStarting) void withColumnsMapped(desk, files).then((kept) => desk.start({ files: kept }));
  else desk.act("Not sent", async () => deliver(desk, await withColumnsMapped(desk, files), open));
}
