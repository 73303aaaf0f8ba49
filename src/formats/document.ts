import type { CargoMessage, MessageKind } from "../model/cargo/message.ts";
import type { BarePlan } from "../model/plan/plan.ts";
import type { Vessel } from "../model/ship/vessel.ts";

/** Its kind is that of its first message. */
export interface CargoDocument {
  kind: MessageKind;
  messages: CargoMessage[];
  warnings: string[];
}

export interface VesselDocument {
  kind: "vessel";
  vessel: Vessel;
  /** The vessel's name is that of its class: STAF gives no other. */
  namesClass?: boolean;
  warnings: string[];
}

/** A voyage file may name other files, so it is left for `loadVoyage` or `parseVoyage`. */
export interface VoyageDocument {
  kind: "voyage";
  json: unknown;
  warnings: string[];
}

export interface PlanDocument {
  kind: "plan";
  plan: BarePlan;
  warnings: string[];
}

export type Document = CargoDocument | VesselDocument | VoyageDocument | PlanDocument;

export function isCargoDocument(document: Document): document is CargoDocument {
  return "messages" in document;
}

const NOUNS: Partial<Record<Document["kind"], string>> = {
  vessel: "a ship profile",
  voyage: "a voyage file",
  plan: "a plan",
  "load-list": "a load list",
  forecast: "a forecast",
  "dcsa-booking": "a DCSA booking",
  "x12-300": "an X12 300",
  "x12-301": "an X12 301",
  iftmbf: "an IFTMBF",
  iftmbc: "an IFTMBC",
};

export function described({ kind }: Pick<Document, "kind">): string {
  return NOUNS[kind] ?? `a ${kind.toUpperCase()}`;
}
