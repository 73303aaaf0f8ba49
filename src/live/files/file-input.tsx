// The two ways to give the page files: choosing them, and dropping them anywhere on it.
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Props {
  onFiles: (files: File[]) => void;
}

interface ButtonProps extends Props {
  single?: boolean;
  children: ComponentChildren;
}

export function FileButton({ onFiles, single, children }: ButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const chosen = (field: HTMLInputElement): void => {
    onFiles([...(field.files ?? [])]);
    // Or the same file could not be chosen twice running.
    field.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        multiple={!single}
        hidden
        onChange={({ currentTarget }) => chosen(currentTarget)}
      />
    </>
  );
}

export function DropZone({ onFiles, children }: Props & { children: ComponentChildren }): JSX.Element | null {
  const take = useRef(onFiles);
  take.current = onFiles;
  // Entering a child fires before leaving its parent, so the depth is 0 only outside the page.
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragenter" | "dragover" | "dragleave" | "drop", act?: (files: FileList) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          act?.(event.dataTransfer.files);
        },
        { signal: listening.signal },
      );
    on("dragenter", () => setDepth((before) => before + 1));
    on("dragleave", () => setDepth((before) => Math.max(0, before - 1)));
    on("dragover");
    on("drop", (files) => {
      setDepth(0);
      take.current([...files]);
    });
    return () => listening.abort();
  }, []);
  return depth > 0 ? <div class="drop-zone">{children}</div> : null;
}
