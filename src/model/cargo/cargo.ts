export type Priority = "high" | "firm" | "optional";

export interface Hazard {
  /** IMDG class as given, such as "5.1" or "1.4G". */
  class: string;
  un?: string;
  subsidiary?: string[];
  /** Exempt from segregation. */
  limitedQuantity?: boolean;
  /** Proper shipping name. */
  name?: string;
  packingGroup?: string;
  flashpointC?: number;
  /** The class to segregate it as, in place of its own: "2.1" for large aerosols, say. */
  segregateAs?: string;
  /** Its EDIFACT segments as they came, where they say more than these fields. */
  edi?: string[];
}

/** How far cargo reaches beyond its container, in centimetres. Left is to port, front to the bow. */
export interface OverDimensions {
  top?: number;
  left?: number;
  right?: number;
  front?: number;
  back?: number;
}

/** One container, or with `count` a booking of several alike. */
export interface CargoEntry {
  id: string;
  from?: string;
  to: string;
  /** ISO 6346 size and type. */
  type: string;
  weightKg: number;
  count?: number;
  /** Where it stands, for cargo on board. */
  cell?: string;
  reefer?: boolean;
  priority?: Priority;
  /** Expected, not booked. */
  forecast?: boolean;
  dangerous?: Hazard[];
  overCm?: OverDimensions;
  stow?: "deck" | "hold";
  /** Nothing may stand on it. */
  topOfStack?: boolean;
  pin?: string;
  booking?: string;
  /** The message that listed it, which a later one may replace or cancel. */
  source?: { reference: string; sender?: string };
  operator?: string;
  temperatureC?: number;
  empty?: boolean;
  temperatureRangeC?: [number, number];
  /** The weight is a verified gross mass. */
  verified?: boolean;
  /** The weight is a usual one for the type, or has a usual tare added. It is never verified. */
  weightAssumed?: boolean;
  /** Its source gave no usable size and type. */
  typeAssumed?: boolean;
  /** What its source says that may matter to its stowage, but could not be used. The verdict repeats it. */
  unread?: string[];
  /** What is in it, in words. */
  goods?: string;
  /** Where it was first loaded, before any transhipment. */
  origin?: string;
  /** Where it goes after the discharge port. */
  destination?: string;
  /** EDI handling codes that set no field above, such as "AB". They are passed on, not obeyed. */
  handling?: string[];
  /** The numbers of further units that travel in its cell, such as a bundle of flats. `weightKg` covers them all. */
  bundled?: string[];
  /** Where its bay plan puts it, when that is no cell of its own. It has no `cell` then, and is not planned. */
  position?: string;
  /** The cells that its bay plan gives as lost to it. */
  lostSlots?: string[];
  /** Segments of its bay plan that say more than these fields, such as a B/L number. They are passed on. */
  edi?: string[];
}
