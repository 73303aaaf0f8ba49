// How the pages write numbers, times and names.

import { type Edition, editionOf, type MoveKind } from "../model/plan/plan.ts";
import { parseCell } from "../model/ship/cell.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

const WHOLE = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 0 });
const UTC = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" });

export const MOVE_NAMES: Record<MoveKind, string> = {
  discharge: "Discharge",
  load: "Load",
  "restow-off": "Restow off",
  "restow-on": "Restow on",
};

// Adding zero turns -0 into 0.
export const whole = (value: number): string => WHOLE.format(Math.round(value) + 0);
export const two = (value: number): string => String(value).padStart(2, "0");
export const counted = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
export const hours = (value: number): string => `${value.toFixed(1)} h`;
export const metres = (value: number): string => `${(Math.round(value * 100) / 100 + 0).toFixed(2)} m`;
export const tonnes = (kilograms: number): string => `${(kilograms / 1000).toFixed(1)} t`;
export const percent = (share: number): string => `${Math.round(share * 100)}%`;
export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const ruleName = (rule: string): string => sentence(rule.replaceAll("-", " "));

/** Seconds from berthing as hours and minutes. */
export function clock(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}:${two(minutes % 60)}`;
}

export function dateTime(iso: string): string {
  const time = Date.parse(iso);
  return Number.isNaN(time) ? iso : `${UTC.format(time)} UTC`;
}

export function cellInWords(name: string): string {
  const cell = parseCell(name);
  return cell ? `bay ${two(cell.bay)}, row ${two(cell.row)}, tier ${two(cell.tier)}` : name;
}

export const shipName = ({ vessel }: Voyage): string => vessel.name ?? "Unnamed ship";

/** What every printout carries. Only a service numbers its plans. */
export function planName(voyage: Voyage, plan: Edition): string {
  return [shipName(voyage), voyage.id, editionOf(plan)].filter(Boolean).join(" · ");
}

export function pageTitle(voyage: Voyage, plan: Edition): string {
  return editionOf(plan) ? planName(voyage, plan) : `${planName(voyage, plan)} · stowage plan`;
}
