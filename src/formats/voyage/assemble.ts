/** A voyage file and the files that it names, as one voyage. */

import type { CargoEntry } from "../../model/cargo/cargo.ts";
import { usedUp } from "../../model/changes/forecast-use.ts";
import { manifestOf, voyageOf } from "../../model/changes/manifest.ts";
import { InputError } from "../../model/errors.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { respellPorts } from "../consistency/ports.ts";
import { checkVoyage, refuseInconsistent } from "../consistency/voyage.ts";
import { described } from "../document.ts";
import { isRecord, parseJson } from "../json/parse.ts";
import { validate } from "../json/validate.ts";
import { vesselOf } from "../json/vessel.ts";
import { voyageSchema, withParts } from "../json/voyage.ts";
import { type ReadOptions, readDocument } from "../read-document.ts";
import { decodeText } from "../text.ts";
import { Warnings } from "../warnings.ts";
import { ballastOf } from "./ballast.ts";
import { addCargoFile } from "./cargo-files.ts";
import { lostSlotsOf, onboardOf, passedOnFrom } from "./onboard.ts";
import { type NamedFile, type OpenFile, Parts } from "./parts.ts";

export interface LoadedVoyage {
  voyage: Voyage;
  warnings: string[];
}

async function voyageJson({ name, bytes }: NamedFile, warnings: Warnings): Promise<unknown> {
  const text = decodeText(bytes, warnings);
  const json = /^\s*[{[]/.test(text) ? parseJson(text, name) : undefined;
  if (isRecord(json) && !["stacks", "grid", "totals", "baysData"].some((field) => field in json)) return json;
  const document = await readDocument(bytes, name).catch(() => undefined);
  if (!document) return json ?? parseJson(text, name);
  if (document.kind === "voyage") return document.json;
  const advice = document.kind === "baplie" ? ': "stowplan init" writes one for a bay plan' : "";
  throw new InputError(`this is ${described(document)}, not a voyage file${advice}`, { file: name });
}

export async function assembleVoyage(
  voyageFile: NamedFile,
  openFile: OpenFile,
  options: ReadOptions,
): Promise<LoadedVoyage> {
  const file = voyageFile.name;
  const warnings = new Warnings(file);

  const given = validate(voyageSchema, await voyageJson(voyageFile, warnings), file, warnings);
  const parts = new Parts(file, given.calls, openFile, options);
  const { onboard = [], cargo = [], ballast, rules: { segregation, substances } = {} } = given;
  const { vessel, namesClass = false } =
    typeof given.vessel === "string"
      ? await parts.vessel(given.vessel)
      : { vessel: vesselOf(given.vessel, warnings, "vessel.") };
  const arrival =
    typeof onboard === "string"
      ? await parts.messages(onboard, "onboard", (messages, flaws) => ({
          onboard: onboardOf(messages, vessel, flaws),
          lostSlots: lostSlotsOf(messages, vessel, flaws),
          shipName: messages[0]?.ship.name,
          passedOn: passedOnFrom(messages),
        }))
      : { onboard, lostSlots: [], shipName: undefined, passedOn: {} };
  if (namesClass && arrival.shipName) vessel.name = arrival.shipName;
  const own = { ...arrival.passedOn, ...given };
  let voyage = withParts(own, {
    vessel,
    onboard: arrival.onboard,
    cargo: cargo.filter((entry) => typeof entry !== "string"),
    ballast:
      typeof ballast === "string"
        ? await parts.messages(ballast, "ballast", (messages, flaws) => ballastOf(messages, vessel, flaws))
        : ballast,
    segregation: typeof segregation === "string" ? await parts.segregation(segregation) : segregation,
    substances: typeof substances === "string" ? await parts.substances(substances) : substances,
  });
  respellPorts([...voyage.onboard, ...voyage.cargo], voyage.calls, warnings);
  if (arrival.lostSlots.length > 0) {
    voyage.rules = { ...voyage.rules, blockedCells: [...(voyage.rules?.blockedCells ?? []), ...arrival.lostSlots] };
  }

  const origins = (entry: CargoEntry): InputError["where"] | undefined => {
    if (cargo.includes(entry)) return { file, place: `cargo[${cargo.indexOf(entry)}]` };
    return typeof onboard !== "string" && onboard.includes(entry) ? undefined : { file };
  };
  if (voyage.cargo.length < cargo.length) {
    refuseInconsistent(voyage, file, origins);
    const manifest = manifestOf(voyage);
    for (const [index, path] of cargo.entries()) {
      if (typeof path !== "string") continue;
      await parts.messages(path, `cargo[${index}]`, (messages, flaws) => addCargoFile(manifest, messages, flaws));
    }
    voyage = voyageOf(manifest);
    const used = usedUp([...manifest.entries.values()], manifest.bookedSince);
    if (used.size > 0) voyage.usedForecast = [...used].reverse();
  }
  checkVoyage(voyage, warnings, origins);
  return { voyage, warnings: [...parts.warnings, ...warnings.list()] };
}
