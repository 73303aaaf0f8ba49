/** What a voyage's fields must say of one another. */
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { placesOf } from "../../model/ship/places.ts";
import { plainNumber } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { nearest } from "../values/spelling.ts";
import { grouped, quoted, type Warnings } from "../warnings.ts";
import { ballastFlaw } from "./hydrostatics.ts";
import { warnOfUnknownCells } from "./vessel.ts";

/** Where an entry came from, if not from its own place in the voyage file. */
export type Origins = (entry: CargoEntry) => InputError["where"] | undefined;

type Refuse = (entry: CargoEntry, reason: string) => never;

const LIGHTEST_KG = 100;
const HEAVIEST_KG = 60_000;

const portsOf = ({ calls }: Voyage): string[] => calls.map(({ port }) => port);

function hint(port: string, ports: string[]): string {
  const meant = nearest(port, ports);
  return meant ? `: did you mean ${meant}?` : "";
}

export function outsideRotation(id: string, from: string, ports: string[]): string {
  return `${id} loads at ${from}, which is not in the rotation${hint(from, ports) || ` (${ports.join(", ")})`}`;
}

function checkIds(entries: CargoEntry[], refuse: Refuse): void {
  const seen = new Map<string, string>();
  for (const entry of entries) {
    if (seen.size + (entry.count ?? 1) > LIMITS.containers) {
      refuse(entry, `the voyage has more than the limit of ${grouped(LIMITS.containers)} containers`);
    }
    for (let unit = 1; unit <= (entry.count ?? 1); unit++) {
      const id = entry.count === undefined ? plainNumber(entry.id) : `${entry.id}/${unit}`;
      const first = seen.get(id);
      if (first === entry.id) refuse(entry, `the id ${quoted(entry.id)} is used twice`);
      if (first !== undefined)
        refuse(entry, `the id ${quoted(entry.id)} is used twice: it is a duplicate of ${quoted(first)}`);
      seen.set(id, entry.id);
    }
  }
}

function checkOnboard({ onboard }: Voyage, refuse: Refuse): void {
  const holders = new Map<string, string>();
  for (const entry of onboard) {
    if ((entry.count ?? 1) !== 1) refuse(entry, "cargo on board has no count: each container has its own cell");
    if (entry.cell === undefined) {
      if (entry.position === undefined) refuse(entry, `${entry.id} is on board, so it needs a cell`);
      continue;
    }
    const holder = holders.get(entry.cell);
    if (holder) refuse(entry, `cell ${entry.cell} is used twice, by ${holder} and ${entry.id}`);
    holders.set(entry.cell, entry.id);
  }
}

function checkCargo({ cargo, vessel }: Voyage, ports: string[], refuse: Refuse): void {
  const pinned = new Map<string, string>();
  for (const entry of cargo) {
    const { id, from, to, cell, pin } = entry;
    if (cell) refuse(entry, `${id} is yet to be loaded, so it has no cell: use "pin", or move it to "onboard"`);
    if (from === undefined) refuse(entry, `${id} has no load port ("from")`);
    if (!ports.includes(from)) refuse(entry, outsideRotation(id, from, ports));
    if (pin === undefined) continue;
    if ((entry.count ?? 1) > 1) refuse(entry, `${entry.count} containers cannot all be pinned to cell ${pin}`);
    if (!placesOf(vessel).has(pin)) refuse(entry, `${id} is pinned to cell ${pin}, which the vessel lacks`);
    const key = [from, to, pin].join("\n");
    if (pinned.has(key)) refuse(entry, `${pinned.get(key)} and ${id} are both pinned to cell ${pin}`);
    pinned.set(key, id);
  }
}

function warnOfOddCargo(entries: CargoEntry[], ports: string[], warnings: Warnings): void {
  const hints = new Map<string, string>();
  for (const { id, from, to, weightKg, cell, position } of entries) {
    if (!ports.includes(to)) {
      // A file with a new port on every line gets no further guesses.
      if (!hints.has(to) && hints.size < LIMITS.calls) hints.set(to, hint(to, ports));
      const port = hints.has(to) ? to : "a port";
      warnings.add(`cargo for ${port}, which is not in the rotation, stays aboard${hints.get(to) ?? ""}`, id);
    } else if (!cell && !position && ports.lastIndexOf(to) <= ports.indexOf(from ?? "")) {
      warnings.add(`the ship does not call at ${to} after ${from}, so cargo for it stays aboard`, id);
    }
    if (weightKg < LIGHTEST_KG || weightKg > HEAVIEST_KG) {
      warnings.add("unlikely weight for a container: is it in kilograms?", `${id} ${weightKg}`);
    }
  }
}

export function refuseInconsistent(voyage: Voyage, file: string, origins?: Origins): void {
  const refuse: Refuse = (entry, reason) => {
    const list = voyage.onboard.includes(entry) ? "onboard" : "cargo";
    throw new InputError(reason, origins?.(entry) ?? { file, place: `${list}[${voyage[list].indexOf(entry)}]` });
  };
  checkIds([...voyage.onboard, ...voyage.cargo], refuse);
  checkOnboard(voyage, refuse);
  checkCargo(voyage, portsOf(voyage), refuse);
  const flaw = ballastFlaw(voyage.ballast ?? {}, voyage.vessel);
  if (flaw) throw new InputError(flaw, { file, place: "ballast" });
}

export function checkVoyage(voyage: Voyage, warnings: Warnings, origins?: Origins): void {
  refuseInconsistent(voyage, warnings.file, origins);
  warnOfOddCargo([...voyage.onboard, ...voyage.cargo], portsOf(voyage), warnings);
  warnOfUnknownCells(voyage.vessel, voyage.rules?.blockedCells ?? [], "a blocked cell", warnings);
  voyage.calls.forEach(({ port, eta }, index) => {
    const before = voyage.calls[index - 1]?.eta;
    if (eta && before && eta < before) warnings.add("a call's eta is earlier than that of the call before it", port);
  });
}
