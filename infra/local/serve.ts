import type { Client } from "../../src/service/client/client.ts";
import { inParts } from "../../src/service/client/in-parts.ts";
import { logLine } from "../../src/service/log.ts";
import { openDataFolder, storedToken } from "./data-folder.ts";
import { type Gateway, startGateway } from "./gateway.ts";
import { type HostOptions, startHost } from "./host.ts";
import { watchInbox } from "./inbox.ts";

export interface ServeOptions extends Pick<HostOptions, "log"> {
  data: string;
  host?: string;
  port: number;
  /** If absent, one is made and kept in the data folder. */
  token?: string;
}

export interface RunningService extends Gateway {
  client: Client;
  inbox: string;
  /** Where the token is, if none was given. */
  tokenFile?: string;
}

/** The stack on the real clock, with its data on disk, its API on a port and its inbox in a folder. */
export async function startService({
  data: folder,
  host: address,
  port,
  token,
  log,
}: ServeOptions): Promise<RunningService> {
  const data = openDataFolder(folder);
  const host = await startHost({ data, log, keepBytes: true });
  try {
    const gateway = await startGateway({
      host: address,
      port,
      token: token || storedToken(data),
      api: inParts(host.api),
    });
    const stopWatching = watchInbox(data.inbox, host.drop, (name, { message }) =>
      log?.(logLine("error", "inbox file not delivered", { name, error: message })),
    );
    const close = async (): Promise<void> => {
      stopWatching();
      await gateway.close();
      await host.close();
    };
    return { ...gateway, client: host.client, inbox: data.inbox, tokenFile: token ? undefined : data.tokenFile, close };
  } catch (error) {
    await host.close();
    throw error;
  }
}
