import type { JSX } from "preact";
import type { Container } from "../../../model/voyage/container.ts";
import { counted } from "../../wording.ts";
import { weightInTonnes } from "../cargo-words.ts";

const SHOWN = 8;

interface Props {
  text: string;
  found: Container[];
  onText: (text: string) => void;
  onChoose: (container: string) => void;
}

export function SearchBox({ text, found, onText, onChoose }: Props): JSX.Element {
  const choose = (container: Container | undefined): void => {
    if (!container) return;
    onText("");
    onChoose(container.id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    // Or the same key press goes on to press the button that gets the focus.
    event.preventDefault();
    choose(found[0]);
  };
  return (
    <div class="search">
      <input
        type="search"
        aria-label="Find a container or booking"
        placeholder="Find a container or booking"
        value={text}
        onInput={({ currentTarget }) => onText(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {text.trim() !== "" && (
        <div class="results">
          <p role="status">
            {found.length === 0 ? "No container or booking matches." : counted(found.length, "container")}
          </p>
          {found.slice(0, SHOWN).map((container) => (
            <button type="button" key={container.id} onClick={() => choose(container)}>
              <span class="code">{container.id}</span>
              <span class="note">
                {container.from} → {container.to}, {weightInTonnes(container)}
              </span>
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
