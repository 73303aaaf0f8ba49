import { Client } from "../../src/service/client/client.ts";
import { transportTo } from "../../src/service/client/transport.ts";
import { startStowplan, stowplan } from "../support/cli.ts";

export const TOKEN = "test token";

/** `stowplan serve` in a process of its own. */
export function spawnServe(data: string, { env = {}, flags = [], through = [] } = {}) {
  const { child, ended } = startStowplan(["serve", "--data", data, "--port", "0", ...flags], {
    env: { STOWPLAN_TOKEN: TOKEN, ...env },
    through,
  });
  const kill = (signal: NodeJS.Signals = "SIGKILL") => {
    child.kill(signal);
    return ended;
  };
  const ready = new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text) => /serving at/.test(text) && resolve(/http\S+/.exec(text)[0]));
    ended.then(({ stderr }) => reject(new Error(`serve ended: ${stderr}`)));
  }).then((url) => ({
    url,
    client: new Client(transportTo({ url, token: TOKEN })),
    run: (...args: string[]) => stowplan(args, { env: { STOWPLAN_URL: url, STOWPLAN_TOKEN: TOKEN } }),
  }));
  return { ready, kill };
}
