import { existsSync } from "node:fs";
import { lstat, mkdir, readdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** Polled, since change notices are unreliable on the network shares that EDI is often dropped on. */
const POLL_MS = 500;
const RETRY_MS = 30_000;
const UNFINISHED = /^\.|\.(tmp|part|filepart)$/i;

async function fileAway(folder: string, name: string): Promise<void> {
  await mkdir(join(folder, "done"), { recursive: true });
  const taken = existsSync(join(folder, "done", name));
  await rename(join(folder, name), join(folder, "done", taken ? `${Date.now()}-${name.slice(-200)}` : name));
}

/** Delivers each file once it has stopped growing, in name order, then moves it to done/. Returns a way to stop. */
export function watchInbox(
  folder: string,
  drop: (path: string) => Promise<void>,
  report: (name: string, error: Error) => void,
): () => void {
  const stop = new AbortController();
  let seen = new Map<string, { stamp: string; notBefore: number }>();

  const poll = async (): Promise<void> => {
    const before = seen;
    seen = new Map();
    for (const name of (await readdir(folder)).filter((file) => !UNFINISHED.test(file)).sort()) {
      // A link could point at any file that the service can read.
      const file = await lstat(join(folder, name)).catch(() => undefined);
      if (!file?.isFile() || stop.signal.aborted) continue;
      const stamp = `${file.size} ${file.mtimeMs}`;
      const known = before.get(name);
      const state = known?.stamp === stamp ? known : { stamp, notBefore: 0 };
      seen.set(name, state);
      if (state !== known || Date.now() < state.notBefore) continue;
      try {
        await drop(join(folder, name));
        const now = await lstat(join(folder, name));
        if (`${now.size} ${now.mtimeMs}` === stamp) await fileAway(folder, name);
      } catch (error) {
        state.notBefore = Date.now() + RETRY_MS;
        if (!stop.signal.aborted) report(name, error as Error);
      }
    }
  };

  const watch = async (): Promise<void> => {
    while (!stop.signal.aborted) {
      const pause = await poll().then(
        () => POLL_MS,
        (error: Error) => {
          report(folder, error);
          return RETRY_MS;
        },
      );
      await sleep(pause, undefined, { signal: stop.signal }).catch(() => undefined);
    }
  };
  void watch();
  return () => stop.abort();
}
