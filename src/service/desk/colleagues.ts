/** Who is calling, and the named tokens of a local service. */
import { createHash, randomBytes } from "node:crypto";
import type { Caller, Colleague, NewColleague } from "../answers.ts";
import { RequestError } from "../errors.ts";
import type { Service } from "../service.ts";

const OWNER: Caller = { name: "owner", role: "owner" };
const TAKEN_NAMES = [OWNER.name, "inbox"];

/** A token is 192 random bits, so a plain hash is as hard to guess from as the token. */
const hashOf = (token: string): string => createHash("sha256").update(token).digest("hex");

export interface Credentials {
  /** On AWS, the identity that API Gateway has let through. */
  iam?: string;
  /** Locally the gateway passes this header on, unless it has found the service's own token in it. */
  authorization?: string;
}

export async function callerOf({ colleagues }: Service, { iam, authorization }: Credentials): Promise<Caller> {
  // IAM has decided what this caller may do: a viewer is one who is granted GET alone.
  if (iam !== undefined) return { name: iam, role: "planner" };
  if (authorization === undefined) return OWNER;
  const hash = hashOf(authorization.replace(/^Bearer /i, ""));
  const colleague = (await colleagues.all()).find(({ tokenHash }) => tokenHash === hash);
  if (!colleague) throw new RequestError(401, "the token is missing or wrong");
  return { name: colleague.name, role: colleague.role };
}

function ownerOnly({ role }: Caller): void {
  if (role === "owner") return;
  throw new RequestError(403, "only the service's own token manages colleagues, and on AWS that is IAM's job");
}

export async function listColleagues(service: Service, caller: Caller): Promise<Colleague[]> {
  ownerOnly(caller);
  return (await service.colleagues.all()).map(({ tokenHash: _, ...colleague }) => colleague);
}

export async function addColleague(service: Service, caller: Caller, colleague: Colleague): Promise<NewColleague> {
  ownerOnly(caller);
  const token = randomBytes(24).toString("base64url");
  const { name } = colleague;
  if (TAKEN_NAMES.includes(name.toLowerCase())) {
    throw new RequestError(409, `the service itself records changes as by ${name}: choose another name`);
  }
  if (!(await service.colleagues.add({ ...colleague, tokenHash: hashOf(token) }))) {
    throw new RequestError(409, `${name} has a token already: revoke it first, or choose another name`);
  }
  return { ...colleague, token };
}

export async function revokeColleague(service: Service, caller: Caller, name: string): Promise<void> {
  const known = await listColleagues(service, caller);
  if (!known.some((colleague) => colleague.name === name)) throw new RequestError(404, `${name} has no token`);
  await service.colleagues.remove(name);
}
