import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sentence } from "../../report/wording.ts";

interface Props {
  title: string;
  wide?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

/** The browser keeps the focus inside, and Escape closes it. The focus then goes back to where it was. */
export function Dialog({ title, wide, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = dialog.current;
    shown?.showModal();
    return () => shown?.close();
  }, []);
  const cancel = (event: Event): void => {
    // A file chooser that is dismissed sends the same event.
    if (event.target !== dialog.current) return;
    event.preventDefault();
    onClose();
  };
  return (
    <dialog
      ref={dialog}
      class={wide ? "wide no-print" : "no-print"}
      aria-label={title}
      onCancel={cancel}
      // The keys of the page behind must not act.
      onKeyDown={(event) => event.stopPropagation()}
    >
      <header>
        <h2>{title}</h2>
        <button type="button" class="plain" aria-label="Close" onClick={onClose}>
          ✕
        </button>
      </header>
      {children}
    </dialog>
  );
}

export interface Question {
  title: string;
  lines: string[];
  /** What agreeing does, such as "Discard it". */
  yes: string;
  no?: string;
}

/** The focus starts on the answer that changes nothing. */
export function Confirm({ question, onAnswer }: { question: Question; onAnswer: (yes: boolean) => void }): JSX.Element {
  const { title, lines, yes, no = "Go back" } = question;
  return (
    <Dialog title={title} onClose={() => onAnswer(false)}>
      {lines.map((line) => (
        <p key={line}>{sentence(line)}</p>
      ))}
      <footer>
        <button type="button" autofocus onClick={() => onAnswer(false)}>
          {no}
        </button>
        <button type="button" class="primary" onClick={() => onAnswer(true)}>
          {yes}
        </button>
      </footer>
    </Dialog>
  );
}
