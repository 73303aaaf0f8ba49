/** The one loopback endpoint that the functions' SDK clients talk to: dynalite, and the few other calls they make. */
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer, text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Level } from "level";
import { openDatabase } from "./data/database.ts";
import type { AwsAccess } from "./lambda/lambdas.ts";
import { sameSecret } from "./secret.ts";

const CLOSING_MS = 10_000;

export interface OtherServices {
  stepFunctions(operation: string, input: Record<string, string>): Promise<object>;
  getObject(key: string): Promise<Uint8Array>;
  putObject(key: string, bytes: Uint8Array): Promise<void>;
}

export interface AwsEndpoint extends AwsAccess {
  /** What holds the table. */
  level: Level;
  close(): Promise<void>;
}

async function answerOther(services: OtherServices, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [service, operation = ""] = String(request.headers["x-amz-target"]).split(".");
  try {
    if (service === "AWSStepFunctions") {
      response.end(JSON.stringify(await services.stepFunctions(operation, JSON.parse(await text(request)))));
    } else {
      const key = /^\/[^/]+\/([^?]*)/.exec(request.url ?? "")?.[1] ?? "";
      if (request.method === "PUT") await services.putObject(decodeURIComponent(key), await buffer(request));
      response.end(request.method === "PUT" ? "" : await services.getObject(decodeURIComponent(key)));
    }
  } catch (error) {
    const { name, message } = error as Error;
    response
      .writeHead(400, { "content-type": "application/x-amz-json-1.0" })
      .end(JSON.stringify({ __type: name, message }));
  }
}

/** dynalite goes on with a request whose client has gone, and throws where nothing can catch it if its table is shut. */
async function workEnded(responses: Set<ServerResponse>): Promise<void> {
  const isAtWork = ({ req, writableEnded }: ServerResponse): boolean => req.readableEnded && !writableEnded;
  const giveUpAt = Date.now() + CLOSING_MS;
  while ([...responses].some(isAtWork) && Date.now() < giveUpAt) await sleep(10);
}

/** Keeps the table in `folder`, or in memory. Only a client that has this start's random access key is let in. */
export async function startAwsEndpoint(folder: string | undefined, services: OtherServices): Promise<AwsEndpoint> {
  const accessKeyId = randomBytes(24).toString("hex");
  const { server, level } = openDatabase(folder);
  const [answerDynamoDb] = server.listeners("request") as RequestListener[];
  const unanswered = new Set<ServerResponse>();
  server.removeAllListeners("request").on("request", (request, response) => {
    unanswered.add(response.once("finish", () => unanswered.delete(response)));
    const key = /Credential=([^/]*)/.exec(request.headers.authorization ?? "")?.[1];
    if (!sameSecret(key, accessKeyId)) response.writeHead(403, { connection: "close" }).end();
    else if (String(request.headers["x-amz-target"]).startsWith("DynamoDB")) answerDynamoDb?.(request, response);
    else void answerOther(services, request, response);
  });
  // A connection that the server closes as idle can race with the client's next request.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");

  const close = async (): Promise<void> => {
    server.closeAllConnections();
    await workEnded(unanswered);
    await new Promise<void>((resolve, reject) => {
      server.close((error) => (error ? reject(error) : resolve()));
      server.closeAllConnections();
    });
  };
  return { endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, accessKeyId, level, close };
}
