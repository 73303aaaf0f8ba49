import type { Overbooking } from "../../model/plan/matrix.ts";
import type { Room } from "./capacity.ts";
import type { Load } from "./load.ts";

const figure = (value: number): string => value.toLocaleString("en", { maximumFractionDigits: 1 });

/** What the ship cannot take on the leg that starts at a call, however it is stowed. */
export function overbookings(call: number, port: string, aboard: Load, room: Room): Overbooking[] {
  const over = (what: Overbooking["what"], booked: number, capacity: number, unit: string): Overbooking[] => {
    const message = `The leg from ${port} is overbooked in ${what}: ${figure(booked)} ${unit}, and room for ${figure(capacity)}.`;
    return booked > capacity ? [{ call, port, what, booked, capacity, message }] : [];
  };
  const slots = [
    ...over("slots", aboard.teu + aboard.lostTeu, room.teu, aboard.lostTeu > 0 ? "TEU with lost slots" : "TEU"),
    ...over("slots", aboard.twenties, room.twenties, "TEU of 20 ft containers"),
    ...over("slots", aboard.teu - aboard.twenties, 2 * room.forties, "TEU of 40 and 45 ft containers"),
  ];
  return [
    ...slots.slice(0, 1),
    ...over("plugs", aboard.reefers, room.plugs, "running reefers"),
    ...over("weight", aboard.kg / 1000, room.tonnes ?? Infinity, "tonnes"),
  ];
}
