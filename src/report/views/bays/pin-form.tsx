import type { JSX } from "preact";
import type { Container } from "../../../model/voyage/container.ts";
import type { Handwork } from "./handwork.ts";

interface Props {
  container: Container;
  /** Where the plan loads it now. */
  cell?: string;
  handwork: Handwork;
}

export const typedCell = (typed: string): string => typed.padStart(7, "0");

export function CellInput({ label, cell }: { label: string; cell?: string }): JSX.Element {
  return (
    <input
      name="cell"
      aria-label={label}
      placeholder="BBBRRTT"
      defaultValue={cell}
      required
      pattern="\d{6,8}"
      inputMode="numeric"
      size={9}
    />
  );
}

export function PinForm({ container, cell, handwork }: Props): JSX.Element {
  const obstacle = handwork.obstacle(container);
  if (obstacle) return <p class="note">{obstacle}</p>;
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const typed = String(new FormData(event.currentTarget as HTMLFormElement).get("cell"));
    handwork.pin(container.id, typedCell(typed));
  };
  const shown = container.pin ?? cell;
  return (
    <form class="pin-form" key={`${container.id} ${shown}`} onSubmit={submit}>
      <CellInput label="Cell to pin to" cell={shown} />
      <button type="submit" class="primary">
        Pin
      </button>
      {container.pin && (
        <button type="button" onClick={() => handwork.pin(container.id)}>
          Release
        </button>
      )}
      <button type="button" onClick={() => handwork.roll([container.id])}>
        Roll
      </button>
      <p class="note">
        Or drag it to a cell. Dragging over a bay in the side view opens that bay. Rolling takes it off the voyage.
      </p>
    </form>
  );
}
