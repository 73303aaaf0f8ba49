import { onTestFinished } from "vitest";
import { spawnServe } from "./serve-process.ts";

export { TOKEN } from "./serve-process.ts";

/** `stowplan serve` in a process of its own, which is killed when the test ends. */
export function startServing(data: string, env = {}, flags: string[] = [], through: string[] = []) {
  const serving = spawnServe(data, { env, flags, through });
  onTestFinished(async () => void (await serving.kill()));
  return serving;
}
