import type { CargoEntry } from "../cargo/cargo.ts";
import { heightMmOf, type LengthFt, lengthOf } from "../cargo/size-type.ts";
import { isNoWeight, usualTareKg } from "../cargo/weights.ts";
import type { Call, Voyage } from "./voyage.ts";

/** `loadCall` of cargo that is aboard on arrival. */
export const ON_ARRIVAL = -1;

/** A single container, with its ports resolved to calls of the rotation. */
export interface Container extends Omit<CargoEntry, "count"> {
  loadCall: number;
  /** The number of calls, for cargo that stays aboard. */
  dischargeCall: number;
  /** Undefined where no cell takes its length. */
  lengthFt: LengthFt | undefined;
  heightMm: number;
  /** What its source gave, where that can be no container's weight and `weightKg` is the tare. */
  statedKg?: number;
}

/** The first call at `to` that the cargo can reach, and the last call at `from` before that. */
export function routeOf(
  entry: CargoEntry,
  calls: Call[],
  aboard: boolean,
): { loadCall: number; dischargeCall: number } {
  const first = aboard ? ON_ARRIVAL : calls.findIndex((call) => call.port === entry.from);
  const dischargeCall = calls.findIndex((call, index) => index > first && call.port === entry.to);
  if (dischargeCall < 0) return { loadCall: first, dischargeCall: calls.length };
  if (aboard) return { loadCall: ON_ARRIVAL, dischargeCall };
  const loadCall = calls.findLastIndex((call, index) => index < dischargeCall && call.port === entry.from);
  return { loadCall, dischargeCall };
}

const hasSetTemperature = (entry: CargoEntry): boolean => (entry.temperatureC ?? entry.temperatureRangeC) !== undefined;

/** Every container of the voyage, those aboard first. A booking becomes `<id>/1`, `<id>/2` and so on. */
export function containersOf(voyage: Voyage): Container[] {
  const containers: Container[] = [];
  // Object.assign, because adding fields to a spread copy is many times slower in V8.
  const add = (entry: CargoEntry, aboard: boolean): void => {
    const { loadCall, dischargeCall } = routeOf(entry, voyage.calls, aboard);
    const resolved = { loadCall, dischargeCall, lengthFt: lengthOf(entry.type), heightMm: heightMmOf(entry.type) };
    if (isNoWeight(entry)) {
      const tare = { weightKg: usualTareKg(entry.type), statedKg: entry.weightKg, weightAssumed: true };
      Object.assign(resolved, tare);
    }
    if (entry.verified && (entry.weightAssumed || isNoWeight(entry))) Object.assign(resolved, { verified: false });
    if (entry.reefer === undefined && hasSetTemperature(entry)) Object.assign(resolved, { reefer: true });
    if (entry.count === undefined) {
      containers.push(Object.assign({}, entry, resolved));
      return;
    }
    const { count, ...one } = entry;
    const unit = Object.assign(one, resolved, { booking: entry.booking ?? entry.id });
    for (let number = 1; number <= count; number++) containers.push({ ...unit, id: `${entry.id}/${number}` });
  };
  for (const entry of voyage.onboard) add(entry, true);
  for (const entry of voyage.cargo) add(entry, false);
  return containers;
}

/** A voyage's containers by number, in the order of `containersOf`. */
export type Manifest = ReadonlyMap<string, Container>;

export function manifestOf(voyage: Voyage): Manifest {
  return new Map(containersOf(voyage).map((container) => [container.id, container]));
}

/** A container number in its one spelling, such as MSKU1234565 for "msku 123456-5". Any other id stays as it is. */
export function plainNumber(id: string): string {
  const plain = id.toUpperCase().replace(/[\s./-]/g, "");
  return /^[A-Z]{3}[UJZ]\d{7}$/.test(plain) && !/^[^\s/]*\/\d+$/.test(id) ? plain : id;
}
