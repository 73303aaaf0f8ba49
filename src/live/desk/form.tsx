// What the page's forms share.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { sentence } from "../../report/wording.ts";
import { causeOf } from "./api.ts";

/** What is typed in the field of this name, trimmed. */
export type Typed = (name: string) => string;

/** A form's `onSubmit`. `button` is the value of the one that was pressed. */
export function submitted(take: (typed: Typed, button?: string) => unknown): (event: SubmitEvent) => void {
  return (event) => {
    event.preventDefault();
    const data = new FormData(event.currentTarget as HTMLFormElement);
    take((name) => String(data.get(name) ?? "").trim(), (event.submitter as HTMLButtonElement | null)?.value);
  };
}

/** An empty field gives none. */
export const numberIn = (text: string): number | undefined => (text.trim() === "" ? undefined : Number(text));

export function Field({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

export function Options({ of }: { of: string[] }): JSX.Element {
  return (
    <>
      {[...new Set(of)].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </>
  );
}

export function Refusal({ reason }: { reason?: string }): JSX.Element | null {
  return reason === undefined ? null : (
    <p class="notice bad" role="alert">
      {sentence(reason)}
    </p>
  );
}

interface Attempt {
  busy: boolean;
  refusal?: string;
  /** Does nothing while the last one is under way, so that a double click sends once. */
  attempt(request: () => Promise<unknown>): Promise<void>;
  /** Takes the refusal away, once the user is mending its cause. */
  forget(): void;
}

/** A request whose refusal is shown in its own form, where what was typed can be mended. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<Pick<Attempt, "busy" | "refusal">>({ busy: false });
  const attempt = async (request: () => Promise<unknown>): Promise<void> => {
    if (state.busy) return;
    setState({ busy: true });
    setState({ busy: false, refusal: await request().then(() => undefined, causeOf) });
  };
  return { ...state, attempt, forget: () => state.refusal && setState({ busy: false }) };
}
