/** What a message says of itself and of its voyage. */
import type { CargoMessage, MessageFunction, MessageKind } from "../../model/cargo/message.ts";
import { find, type Segment } from "../segments.ts";
import { compact } from "../values/compact.ts";
import { readEdiDate } from "../values/date.ts";
import { readCode, readPort, readReference, readWords } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import type { Envelope } from "./interchange.ts";

const FUNCTIONS = new Map<string, MessageFunction>([
  ["1", "cancel"],
  ["2", "add"],
  ["3", "delete"],
  ["4", "change"],
  ["5", "replace"],
  ["33", "change"],
  // Confirmation, duplicate, original, last of a series, copy, and none given.
  ...["6", "7", "9", "22", "31", ""].map((code): [string, MessageFunction] => [code, "original"]),
]);

export function referenceIn(segments: Segment[], qualifier: string): string | undefined {
  return find(segments, "RFF", qualifier)?.read((rff) => readReference(rff.value(1, 2)));
}

export function portIn(segments: Segment[], ...qualifiers: string[]): string | undefined {
  for (const qualifier of qualifiers) {
    const port = readPort(find(segments, "LOC", qualifier)?.value(2) ?? "");
    if (port) return port;
  }
  return undefined;
}

/** Leaves out the places of other legs, which follow a TDT for carriage before or after this voyage. */
export function onMainLeg(segments: Segment[], main: Segment | undefined): Segment[] {
  let onOtherLeg = false;
  return segments.filter((segment) => {
    if (segment.tag === "TDT") onOtherLeg = segment !== main;
    return !(onOtherLeg && segment.tag === "LOC" && segment.code(1) !== "147");
  });
}

function shipOf(tdt: Segment | undefined, segments: Segment[], version: string): CargoMessage["ship"] {
  // BAPLIE 1.5 names the ship in the fourth element, and some senders of later versions are one element short.
  const elements = version === "1" ? [4, 8] : [8, 7];
  const parts = elements.map((element) => tdt?.components(element) ?? []).find((found) => found.some(Boolean)) ?? [];
  const id = readCode(parts[0] ?? "");
  const imo = id && /^(?:IMO ?)?(\d{7})$/.exec(id)?.[1];
  const name = parts[3] || parts.slice(1).find((part) => /[A-Z]/i.test(part) && part !== "ZZZ");
  return compact({
    name: readWords(name ?? ""),
    callSign: referenceIn(segments, "VM")?.toUpperCase() ?? (imo ? undefined : id),
    imo,
  });
}

function sentAt(unb: Segment | undefined, header: Segment[]): string | undefined {
  const dtm = find(header, "DTM", "137");
  const written = dtm?.value(1, 2) ?? "";
  const dayLength = ["101", "201", "202", "301"].includes(dtm?.value(1, 3) ?? "") ? 6 : 8;
  return (
    readEdiDate(unb?.value(4, 1) ?? "", unb?.value(4, 2)) ??
    readEdiDate(written.slice(0, dayLength), written.slice(dayLength, dayLength + 4))
  );
}

/** `header` is the part of the body before the first container. */
export function readHeader(kind: MessageKind, envelope: Envelope, header: Segment[], warnings: Warnings): CargoMessage {
  const { unb, unh, body } = envelope;
  const bgm = find(header, "BGM");
  const action = FUNCTIONS.get(bgm?.value(3).replace(/^0+/, "") ?? "");
  if (!action) warnings.add("unknown message function, read as an original", bgm?.place);
  // A VERMAS names its voyage under each container.
  const tdt = find(header, "TDT", "20") ?? find(body, "TDT", "20") ?? find(header, "TDT");
  const numbers = [readCode(tdt?.value(2) ?? ""), referenceIn(kind === "vermas" ? body : header, "VON")?.toUpperCase()];
  return compact({
    kind,
    function: bgm?.code(4) === "RE" ? "cancel" : (action ?? "original"),
    reference: bgm?.read(() => readReference(bgm.value(2))),
    amends: referenceIn(header, "ACW"),
    sender: readCode(unb?.value(2) ?? find(header, "NAD", "MS", "CA")?.value(2) ?? ""),
    control: readWords(`${unb?.value(5) ?? ""}/${unh.value(1)}`),
    sentAt: sentAt(unb, header),
    ship: shipOf(tdt, kind === "vermas" ? body : header, unh.value(2, 2)),
    carrier: readCode(tdt?.value(unh.value(2, 2) === "1" ? 6 : 5) ?? ""),
    voyageNumbers: [...new Set(numbers.filter((number) => number !== undefined))],
    booking: referenceIn(header, "BN"),
    entries: [],
  });
}
