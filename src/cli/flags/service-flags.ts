import { type Command, Option } from "commander";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Client } from "../../service/client/client.ts";
import type { ServiceAddress } from "../../service/client/transport.ts";
import { wholeNumber } from "./search-flags.ts";

export const DEFAULT_PORT = 8080;

export const portNumber = wholeNumber(0, 65_535);
/** The API reads nine digits. */
export const planNumber = wholeNumber(1, 999_999_999);

export interface ServiceFlags {
  url?: string;
  region?: string;
  json?: boolean;
}

export function withServiceFlags(command: Command): Command {
  return command
    .addOption(new Option("--url <url>", "the service's address").env("STOWPLAN_URL"))
    .addOption(
      new Option("--region <region>", "sign for this AWS region, if the address names none").env("STOWPLAN_REGION"),
    );
}

export function callOption(): Option {
  return new Option("--call <n>", "the call, from 1").argParser(wholeNumber(1, LIMITS.calls)).makeOptionMandatory();
}

export function serviceAddress({ url, region }: ServiceFlags): ServiceAddress {
  if (!url) throw new InputError(`name a service with --url or STOWPLAN_URL, such as http://127.0.0.1:${DEFAULT_PORT}`);
  return { url, region: region || undefined, token: process.env.STOWPLAN_TOKEN };
}

export async function connect(flags: ServiceFlags): Promise<Client> {
  const { Client } = await import("../../service/client/client.ts");
  const { transportTo } = await import("../../service/client/transport.ts");
  return new Client(transportTo(serviceAddress(flags)));
}
