import { once } from "node:events";
import { Command } from "commander";
import { note, print } from "../../display/terminal.ts";
import { wholeNumber } from "../../flags/search-flags.ts";
import { DEFAULT_PORT, portNumber } from "../../flags/service-flags.ts";
import { interruptible } from "../../support/interrupt.ts";

interface Flags {
  data: string;
  host: string;
  port: number;
  demo?: boolean;
  removeAfterDays?: number;
}

async function serve({ data, host, port, demo, removeAfterDays }: Flags): Promise<void> {
  const { startService } = await import("../../../../infra/local/serve.ts");
  await interruptible("Stopping. Voyages go on from here at the next start.", async (signal) => {
    const service = await startService({
      data,
      host,
      port,
      removeAfterDays,
      token: process.env.STOWPLAN_TOKEN,
      log: note,
    });
    try {
      if (demo) await (await import("../../support/demo.ts")).submitDemo(service.client);
      print(`stowplan is serving at ${service.url}`);
      print(`Sign in:  ${service.signInLink}`);
      print(`Inbox:    ${service.inbox}`);
      print(`Outbox:   ${service.outbox}`);
      if (service.tokenFile) print(`Token:    in ${service.tokenFile}; clients take it as STOWPLAN_TOKEN`);
      if (!signal.aborted) await once(signal, "abort");
    } finally {
      await service.close();
    }
  });
}

export const command: Command = new Command("serve")
  .description("run the service on this machine, with its API, inbox and page")
  .option("--data <dir>", "the folder that keeps its voyages, messages and plans", "stowplan-data")
  .option("--port <n>", "0 takes any free port", portNumber, DEFAULT_PORT)
  .option("--host <address>", "the address to listen on; beyond loopback, put TLS in front", "127.0.0.1")
  .option(
    "--remove-after-days <n>",
    "delete a voyage so long after it ended (default: keep all)",
    wholeNumber(1, 36_500),
  )
  .option("--demo", "start with the example voyage")
  .action(serve);
