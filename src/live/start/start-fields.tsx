// The parts of the form for a new voyage.

import type { JSX } from "preact";
import { PRESETS, type PresetName } from "../../model/cost-terms.ts";
import { counted, sentence, whole } from "../../report/wording.ts";
import type { FileUse, KeptShip, Preferences, Proposal } from "../../service/answers.ts";
import { Field, numberIn } from "../desk/form.tsx";
import { withoutName } from "../files/deliver.ts";

const USES: Record<FileUse["use"], string> = {
  profile: "ship profile",
  arrival: "arrival bay plan",
  "load list": "load list",
  tanks: "ballast on arrival",
  substances: "dangerous substances",
  "more cells": "older bay plan, for its cells",
  none: "not used",
};

export function Files({ uses, onRemove }: { uses: FileUse[]; onRemove: (name: string) => void }): JSX.Element {
  return (
    <ul class="files">
      {uses.map(({ name, use, containers, reason }) => (
        <li key={name} class={use === "none" ? "warn" : undefined}>
          <span>
            <strong>{name}</strong>
            <span class="note">
              {sentence(USES[use])}
              {reason
                ? `: ${withoutName(name, reason)}`
                : containers !== undefined && `, ${counted(containers, "container")}`}
            </span>
          </span>
          <button type="button" class="plain" aria-label={`Remove ${name}`} onClick={() => onRemove(name)}>
            ✕
          </button>
        </li>
      ))}
    </ul>
  );
}

export function shipInWords({ profile, aboard, ballastTonnes, shipName }: Proposal): string {
  const from = {
    file: "Her profile is the one given, and will be kept.",
    "kept ship": `Her profile is the one kept for ${shipName ?? "her"}.`,
    "voyage before": "Her profile and settings are those of the voyage before.",
    "bay plans":
      "With no profile, she has only the cells that the bay plans show in use, and stability is not checked.",
  };
  const ballast = ballastTonnes === undefined ? "" : ` and ${whole(ballastTonnes)} t of ballast`;
  return profile ? `She arrives with ${counted(aboard, "container")}${ballast}. ${from[profile.from]}` : "";
}

export function ShipChoice({
  ships,
  chosen,
  onChoose,
}: {
  ships: KeptShip[];
  chosen?: string;
  onChoose: (id?: string) => void;
}): JSX.Element {
  return (
    <Field label="Kept ship">
      <select value={chosen ?? ""} onChange={({ currentTarget }) => onChoose(currentTarget.value || undefined)}>
        <option value="">As the files say</option>
        {ships.map(({ id, name = id }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

export function PreferenceFields({
  preferences,
  onChange,
}: {
  preferences: Preferences;
  onChange: (now: Preferences) => void;
}): JSX.Element {
  const tick = (rule: "pairedTwenties" | "lighterOnTop", words: string): JSX.Element => (
    <label class="tick">
      <input
        type="checkbox"
        checked={preferences[rule] ?? false}
        onChange={({ currentTarget }) => onChange({ ...preferences, [rule]: currentTarget.checked || undefined })}
      />
      {words}
    </label>
  );
  return (
    <div class="fields">
      <Field label="Aim">
        <select
          value={preferences.preset ?? "balanced"}
          onChange={({ currentTarget }) => onChange({ ...preferences, preset: currentTarget.value as PresetName })}
        >
          {Object.entries(PRESETS).map(([name, { label }]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Cargo TCG limit, m">
        <input
          type="number"
          min={0}
          step="any"
          defaultValue={preferences.maxCargoTcg}
          onInput={({ currentTarget }) => onChange({ ...preferences, maxCargoTcg: numberIn(currentTarget.value) })}
        />
      </Field>
      {tick("pairedTwenties", "20 ft containers in pairs")}
      {tick("lighterOnTop", "Never heavier on top")}
    </div>
  );
}
