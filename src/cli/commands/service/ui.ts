import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { Command } from "commander";
import { note, print, printJson } from "../../display/terminal.ts";
import { portNumber, type ServiceFlags, serviceAddress, withServiceFlags } from "../../flags/service-flags.ts";
import { interruptible } from "../../support/interrupt.ts";

async function ui(flags: ServiceFlags & { port: number; json?: boolean }): Promise<void> {
  const { startGateway } = await import("../../../../infra/local/gateway/gateway.ts");
  const { call } = await import("../../../service/client/call.ts");
  const { transportTo } = await import("../../../service/client/transport.ts");

  const address = serviceAddress(flags);
  const api = transportTo(address);
  // A wrong address or missing credentials are better told here than on an empty page.
  await call(api, { path: "/voyages" });

  // The proxy acts with the user's credentials, so it has a token of its own, which dies with it.
  const gateway = await startGateway({ port: flags.port, token: randomBytes(24).toString("base64url"), api });
  await interruptible("Stopping.", async (signal) => {
    note(`Showing ${address.url}. Open this link, and press Ctrl-C to stop.`);
    if (flags.json) printJson({ url: gateway.url, signInLink: gateway.signInLink });
    else print(gateway.signInLink);
    await once(signal, "abort");
    await gateway.close();
  });
}

export const command: Command = withServiceFlags(
  new Command("ui").description("show a deployed service's page on this machine, signing with your AWS credentials"),
)
  .option("--port <n>", "the port on 127.0.0.1; 0 takes a free one", portNumber, 0)
  .option("--json", "print the link as JSON")
  .action(ui);
