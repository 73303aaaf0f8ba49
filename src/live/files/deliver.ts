// Hands files to the service, and words what came of each.

import { counted } from "../../report/wording.ts";
import type { Delivery, Receipt } from "../../service/answers.ts";
import { type Api, causeOf } from "../desk/api.ts";
import type { Notice } from "../desk/notices.tsx";
import { type DroppedVoyage, sortFiles } from "./sort-files.ts";

const isTaken = ({ outcome }: Receipt): boolean => outcome === "accepted" || outcome === "repeat";

/** The service's reasons often start with the file's name, which the page has said already. */
export const withoutName = (name: string, reason: string): string =>
  reason.startsWith(`${name}: `) ? reason.slice(name.length + 2) : reason;

function receiptInWords(receipt: Receipt): string {
  if ("reason" in receipt)
    return `${receipt.outcome === "held" ? "held" : "not accepted"}: ${withoutName(receipt.name, receipt.reason)}`;
  return receipt.outcome === "repeat" ? "already received, so nothing changes" : `accepted (${receipt.summary})`;
}

export function deliveryNotice(name: string, { receipts, warnings }: Delivery): Notice {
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

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
    reader.readAsDataURL(file);
  });
}

async function submit(api: Api, { file, named }: DroppedVoyage): Promise<Notice> {
  const files = await Promise.all([file, ...named].map(async (one) => [one.name, await base64Of(one)]));
  const { id, warnings } = await api.submit(
    JSON.stringify({ voyageFile: file.name, files: Object.fromEntries(files) }),
  );
  return {
    tone: warnings.length > 0 ? "warn" : "good",
    text: `Voyage ${id} is submitted.`,
    details: warnings,
    voyage: id,
  };
}

async function send(api: Api, file: File): Promise<Notice> {
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => Promise.reject(new Error("it cannot be read. If it is a folder, drop the files that are in it")));
  return deliveryNotice(file.name, await api.send(file));
}

/** One at a time, voyages first, so that a message finds its voyage and the one that it amends. */
export async function deliver(api: Api, files: File[], tell: (notice: Notice) => void): Promise<void> {
  const failed =
    ({ name }: File) =>
    (error: unknown): Notice => ({ tone: "bad", text: `${name} was not taken: ${withoutName(name, causeOf(error))}` });
  const { voyages, messages } = await sortFiles(files);
  for (const voyage of voyages) tell(await submit(api, voyage).catch(failed(voyage.file)));
  for (const file of messages) tell(await send(api, file).catch(failed(file)));
}
