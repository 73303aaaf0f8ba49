import type { ComponentChildren, JSX } from "preact";
import type { Answer } from "./use-answer.ts";

export function Trouble({ what, error }: { what: string; error?: string }): JSX.Element | null {
  if (error === undefined) return null;
  return (
    <p class="notice bad" role="alert">
      Cannot get {what}: {error}. The page keeps trying.
    </p>
  );
}

interface Props<Value> {
  answer: Answer<Value>;
  /** Such as "the fleet". */
  what: string;
  children: (value: Value) => ComponentChildren;
}

/** Draws an answer once it is there, and says so while it is not. */
export function Awaited<Value>({ answer: { value, error }, what, children }: Props<Value>): JSX.Element {
  return (
    <>
      <Trouble what={what} error={error} />
      {value !== undefined && children(value)}
      {value === undefined && error === undefined && (
        <p class="empty" role="status">
          Loading {what}…
        </p>
      )}
    </>
  );
}
