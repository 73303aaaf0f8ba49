import { HOUR } from "../../src/model/time.ts";
import type { Client } from "../../src/service/client/client.ts";
import { inParts } from "../../src/service/client/in-parts.ts";
import { logLine } from "../../src/service/log.ts";
import { openDataFolder, storedToken } from "./data/data-folder.ts";
import { watchInbox } from "./data/inbox.ts";
import { type Gateway, startGateway } from "./gateway/gateway.ts";
import { type Host, type HostOptions, startHost } from "./host.ts";

export interface ServeOptions extends Pick<HostOptions, "log"> {
  data: string;
  host?: string;
  port: number;
  /** If absent, one is made and kept in the data folder. */
  token?: string;
  removeAfterDays?: number;
}

export interface RunningService extends Gateway {
  client: Client;
  inbox: string;
  outbox: string;
  /** Where the token is, if none was given. */
  tokenFile?: string;
}

/** More often than on AWS, since a machine may not be on at any one time of day. Returns a way to stop. */
function removeHourly(host: Host, days: number): () => void {
  // The function logs its own failure, and the next round tries again.
  const remove = (): void => void host.removeEnded(days).catch(() => undefined);
  const timer = setInterval(remove, HOUR);
  remove();
  return () => clearInterval(timer);
}

/** The stack on the real clock, with its data on disk, its API on a port and its inbox in a folder. */
export async function startService({
  data: folder,
  host: address,
  port,
  token,
  removeAfterDays,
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
      backup: host.backup,
    });
    const stopWatching = watchInbox(data.inbox, host.drop, (name, { message }) =>
      log?.(logLine("error", "inbox file not delivered", { name, error: message })),
    );
    const stopRemoving = removeAfterDays === undefined ? undefined : removeHourly(host, removeAfterDays);
    const close = async (): Promise<void> => {
      stopWatching();
      stopRemoving?.();
      await gateway.close();
      await host.close();
    };
    return {
      ...gateway,
      client: host.client,
      inbox: data.inbox,
      outbox: data.outbox,
      tokenFile: token ? undefined : data.tokenFile,
      close,
    };
  } catch (error) {
    await host.close();
    throw error;
  }
}
