import { useEffect, useState } from "preact/hooks";
import { causeOf } from "./api.ts";

/** The last answer is kept while a newer one is on its way, and when that fails. */
export interface Answer<Value> {
  value?: Value;
  error?: string;
}

const RETRY_MS = 3000;

/** Asks whenever `inputs` change, again after a failure, and every `everyMs` while the page is in sight. */
export function useAnswer<Value>(ask: () => Promise<Value>, inputs: unknown[], everyMs?: number): Answer<Value> {
  const [answer, setAnswer] = useState<Answer<Value>>({});
  useEffect(() => {
    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const later = (ms: number): void => {
      timer = setTimeout(() => (document.hidden ? later(ms) : run()), ms);
    };
    const run = (): Promise<void> =>
      ask().then(
        (value) => {
          if (!wanted) return;
          // A poll that brings nothing new must not redraw a ship.
          const isKnown = (before: Answer<Value>): boolean =>
            everyMs !== undefined && !before.error && JSON.stringify(before.value) === JSON.stringify(value);
          setAnswer((before) => (isKnown(before) ? before : { value }));
          if (everyMs !== undefined) later(everyMs);
        },
        (error: unknown) => {
          if (!wanted) return;
          setAnswer(({ value }) => ({ value, error: causeOf(error) }));
          later(RETRY_MS);
        },
      );
    run();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, inputs);
  return answer;
}
