/** X12 300 (booking request) and 301 (confirmation). */
import type { CargoMessage, MessageEntry, MessageFunction } from "../../model/cargo/message.ts";
import { find, groupsOf, type Segment } from "../segments.ts";
import { weighByGoods } from "../values/booked-weight.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { readEdiDate } from "../values/date.ts";
import { readHazard } from "../values/hazard.ts";
import { celsius, kilograms, readCount, readDecimal } from "../values/measures.ts";
import { readCode, readPort, readReference, readWords } from "../values/names.ts";
import { readSizeType } from "../values/size-type.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { type Transaction, transactionsOf } from "./interchange.ts";

const ACTIONS = new Map<string, MessageFunction>([
  ["D", "cancel"],
  ["R", "cancel"],
  ["U", "replace"],
]);

function portOf(body: Segment[], port: string, inland: string, warnings: Warnings): string | undefined {
  const r4 = find(body, "R4", port, inland);
  if (r4?.code(1) === inland) warnings.add("a port is missing, so the place of receipt or delivery is used", r4.place);
  return r4 && readPort(r4.value(3) || r4.value(4));
}

function reeferOf(segments: Segment[]): Partial<MessageEntry> {
  const w09 = find(segments, "W09");
  if (!w09?.value(2)) return {};
  return {
    reefer: true,
    temperatureC: w09.read(() => celsius(readDecimal(w09.value(2), "a temperature"), w09.value(3))),
  };
}

function goodsKg(body: Segment[]): number {
  const weighed = body.filter((segment) => segment.tag === "L0" && segment.value(4));
  const weights = weighed.map((l0) => l0.read(() => kilograms(readDecimal(l0.value(4), "a weight"), l0.value(11))));
  return weights.reduce((sum, kg) => sum + kg, 0);
}

/** Y2 asks for equipment and Y4 confirms it, each with the count and type in its own place. */
function equipmentOf(line: Segment): Pick<MessageEntry, "count" | "type"> {
  const [count, type] = line.tag === "Y2" ? [line.value(1), line.value(4)] : [line.value(5), line.value(6)];
  return {
    type: type ? (readSizeType(type) ?? line.refuse(`expected a size and type, found ${quoted(type)}`)) : undefined,
    count: line.read(() => readCount(count || "1")),
  };
}

function readBooking({ isa, st, body }: Transaction, warnings: Warnings): CargoMessage {
  const set = st.value(1);
  if (set !== "300" && set !== "301") st.refuse(`expected transaction set 300 or 301, found ${quoted(set)}`);
  const b1 = find(body, "B1") ?? st.refuse("expected a B1 segment in this transaction set");
  const number = find(body, "Y3")?.value(1) || find(body, "N9", "BN")?.value(2) || b1.value(2);
  const booking = b1.read(() => readReference(number)) ?? b1.refuse("expected a booking number in B102");
  const [from, to] = [portOf(body, "L", "R", warnings), portOf(body, "D", "E", warnings)];
  const dangerous = body
    .filter(({ tag }) => tag === "H1")
    .map((h1) => readHazard({ un: h1.value(1), class: h1.value(2) }, warnings, h1.place));
  const lineTag = find(body, "Y4") ? "Y4" : "Y2";
  const lines = groupsOf(body, ({ tag }) => tag === lineTag || tag === "LX").groups;
  const entries = lines
    .filter(([first]) => first.tag === lineTag)
    .map((line) =>
      compact({
        id: booking,
        from,
        to,
        ...equipmentOf(line[0]),
        ...reeferOf(line),
        dangerous: unlessEmpty(dangerous),
        booking,
      }),
    );
  weighByGoods(entries, goodsKg(body), warnings);
  const v1 = find(body, "V1");
  const ship = readCode(v1?.value(1) ?? "");
  const imo = ship?.match(/^\d{7}$/)?.[0];
  return compact<CargoMessage>({
    kind: set === "300" ? "x12-300" : "x12-301",
    function: ACTIONS.get(b1.code(4)) ?? "original",
    reference: b1.read(() => readReference(b1.value(2))),
    sender: readCode(isa?.value(6) ?? ""),
    control: readWords(`${isa?.value(13) ?? ""}/${st.value(2)}`),
    sentAt: readEdiDate(isa?.value(9) ?? b1.value(3), isa?.value(10)),
    ship: compact({ name: readWords(v1?.value(2) ?? ""), imo, callSign: imo ? undefined : ship }),
    voyageNumbers: [readCode(v1?.value(4) ?? "") ?? []].flat(),
    port: from,
    booking,
    work: "load",
    entries,
  });
}

export function readX12(text: string, warnings: Warnings): CargoMessage[] {
  return transactionsOf(text, warnings).map((transaction) => readBooking(transaction, warnings));
}
