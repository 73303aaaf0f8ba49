/** A booking in the JSON of the Digital Container Shipping Association, version 2. */
import { createHash } from "node:crypto";
import { z } from "zod";
import type { CargoMessage, MessageEntry } from "../../model/cargo/message.ts";
import { isReeferType } from "../../model/cargo/size-type.ts";
import { LIMITS } from "../../model/limits.ts";
import { weighByGoods } from "../values/booked-weight.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { readHazard } from "../values/hazard.ts";
import { celsius, kilograms, rounded } from "../values/measures.ts";
import { readCode, readPort, readReference, readWords } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import { sizeType } from "./fields.ts";
import { isRecord } from "./parse.ts";
import { validate } from "./validate.ts";

const text = z.union([z.number().transform(String), z.string()]).nullish();
const flag = z.boolean().nullish();
const weight = z.object({ value: z.number().min(0), unit: text }).nullish();
const location = z.object({ UNLocationCode: text }).nullish();

const dangerousGoods = z.object({
  UNNumber: text,
  unNumber: text,
  imoClass: text,
  properShippingName: text,
  packingGroup: text,
  subsidiaryRisk1: text,
  subsidiaryRisk2: text,
  isLimitedQuantity: flag,
});

const equipment = z.object({
  ISOEquipmentCode: sizeType,
  units: z.number().int().min(0).max(LIMITS.containers),
  isNonOperatingReefer: flag,
  activeReeferSettings: z.object({ temperatureSetpoint: z.number().nullish(), temperatureUnit: text }).nullish(),
  tareWeight: weight,
  cargoGrossWeight: weight,
  commodities: z
    .array(
      z.object({
        commodityType: text,
        cargoGrossWeight: weight,
        outerPackaging: z.object({ dangerousGoods: z.array(dangerousGoods).nullish() }).nullish(),
      }),
    )
    .nullish(),
});

const bookingSchema = z.object({
  carrierBookingReference: text,
  carrierBookingRequestReference: text,
  bookingStatus: text,
  carrierExportVoyageNumber: text,
  vessel: z.object({ name: text, vesselIMONumber: text }).nullish(),
  shipmentLocations: z.array(z.object({ location, locationTypeCode: text })).nullish(),
  requestedEquipments: z.array(equipment).nullish(),
});

type Booking = z.output<typeof bookingSchema>;

const ENDED = ["CANCELLED", "DECLINED", "REJECTED"];

/** The bookings in a document: one, a list of them, or the one in a notification. */
export function dcsaBookingsIn(json: unknown): unknown[] | undefined {
  const data = isRecord(json) && isRecord(json.data) ? json.data : json;
  const bookings = [isRecord(data) && isRecord(data.booking) ? { ...data, ...data.booking } : data].flat();
  const marks = ["requestedEquipments", "carrierBookingReference", "carrierBookingRequestReference"];
  const [first] = bookings;
  return isRecord(first) && marks.some((mark) => mark in first) ? bookings : undefined;
}

const kg = (given: z.output<typeof weight>): number => (given ? kilograms(given.value, given.unit ?? "") : 0);

function portOf(booking: Booking, port: string, inland: string, warnings: Warnings): string | undefined {
  const [atPort, atPlace] = [port, inland].map((code) => {
    const found = booking.shipmentLocations?.find(({ locationTypeCode }) => locationTypeCode?.toUpperCase() === code);
    return readPort(found?.location?.UNLocationCode ?? "");
  });
  if (!atPort && atPlace) warnings.add(`no ${port}, so the ${inland} location is used`, atPlace);
  return atPort ?? atPlace;
}

function readLine(line: z.output<typeof equipment>, base: MessageEntry, warnings: Warnings): MessageEntry {
  const { ISOEquipmentCode: type, units, activeReeferSettings: settings, isNonOperatingReefer } = line;
  const commodities = line.commodities ?? [];
  const dangerous = commodities
    .flatMap(({ outerPackaging }) => outerPackaging?.dangerousGoods ?? [])
    .map((goods) => {
      const labels = [goods.subsidiaryRisk1 ?? "", goods.subsidiaryRisk2 ?? ""];
      const un = goods.UNNumber ?? goods.unNumber ?? "";
      return compact({
        ...readHazard({ class: goods.imoClass ?? "", un, labels }, warnings, base.id),
        limitedQuantity: goods.isLimitedQuantity || undefined,
        name: readWords(goods.properShippingName ?? ""),
        packingGroup: readWords(goods.packingGroup ?? ""),
      });
    });
  const running =
    !isNonOperatingReefer && (Boolean(settings) || (isNonOperatingReefer === false && isReeferType(type)));
  const setpoint = running ? settings?.temperatureSetpoint : undefined;
  const entry = compact<MessageEntry>({
    ...base,
    type,
    count: units,
    reefer: running || undefined,
    temperatureC: typeof setpoint === "number" ? celsius(setpoint, settings?.temperatureUnit ?? "") : undefined,
    dangerous: unlessEmpty(dangerous),
    goods: readWords(commodities[0]?.commodityType ?? ""),
  });
  const goodsKg = kg(line.cargoGrossWeight) || commodities.reduce((sum, item) => sum + kg(item.cargoGrossWeight), 0);
  if (line.tareWeight && goodsKg) entry.weightKg = rounded(goodsKg / Math.max(units, 1) + kg(line.tareWeight), 0);
  weighByGoods([entry], goodsKg, warnings);
  return entry;
}

export function readDcsaBooking(json: unknown, warnings: Warnings): CargoMessage {
  const booking = validate(bookingSchema, json, warnings.file);
  const number = readReference(booking.carrierBookingReference ?? booking.carrierBookingRequestReference ?? "");
  const id =
    number ?? `DCSA-${createHash("sha256").update(JSON.stringify(booking)).digest("hex").slice(0, 6).toUpperCase()}`;
  if (!number) warnings.add("no booking reference, so the booking is named after its content", id);
  const [from, to] = [portOf(booking, "POL", "PRE", warnings), portOf(booking, "POD", "PDE", warnings)];
  return compact<CargoMessage>({
    kind: "dcsa-booking",
    // Each document gives the booking's whole state.
    function: ENDED.includes(booking.bookingStatus?.toUpperCase() ?? "") ? "cancel" : "original",
    reference: id,
    ship: compact({
      name: readWords(booking.vessel?.name ?? ""),
      imo: readCode(booking.vessel?.vesselIMONumber ?? ""),
    }),
    voyageNumbers: [readCode(booking.carrierExportVoyageNumber ?? "") ?? []].flat(),
    port: from,
    booking: id,
    work: "load",
    entries: (booking.requestedEquipments ?? []).map((line) => readLine(line, { id, from, to, booking: id }, warnings)),
  });
}
