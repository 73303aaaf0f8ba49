/** The stack on moto, whose DynamoDB, S3 and States interpreter share no code with the embedded ones. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { buffer } from "node:stream/consumers";
import { CreateTableCommand, DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { S3Client } from "@aws-sdk/client-s3";
import { CreateStateMachineCommand, SFNClient } from "@aws-sdk/client-sfn";
import { onTestFinished, vi } from "vitest";
import { realClock } from "../../../infra/local/clock.ts";
import { httpApi } from "../../../infra/local/gateway/http-api.ts";
import { Lambdas } from "../../../infra/local/lambda/lambdas.ts";
import { REGION, readStack } from "../../../infra/local/template.ts";
import { Client } from "../../../src/service/client/client.ts";

async function listen(listener?) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, port: server.address().port };
}

/** Moto runs Lambda only in Docker. Its interpreter's calls come here, where functions are run and the rest goes on. */
function lambdaFront(lambdas: Lambdas, motoPort: number) {
  return async (request, response) => {
    const { url: path, method, headers } = request;
    const body = await buffer(request);
    const name = /\/functions\/(.*)\/invocations/.exec(path)?.[1];
    if (name) {
      const answer = await lambdas.invoke(name, JSON.parse(body)).then(JSON.stringify, ({ message }) => {
        response.setHeader("x-amz-function-error", "Unhandled");
        return message;
      });
      return response.end(answer);
    }
    const onward = {
      host: "127.0.0.1",
      port: motoPort,
      path,
      method,
      headers,
    };
    forward(onward, (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)))
      .on("error", () => response.destroy())
      .end(body);
  };
}

export async function deployOnMoto() {
  const stack = readStack();
  const { server: free, port } = await listen();
  await once(free.close(), "close");
  const endpoint = `http://127.0.0.1:${port}`;
  const lambdas = new Lambdas(
    stack.functions,
    { endpoint, accessKeyId: "dummy" },
    (line) => /"error"/.test(line) && console.error(line),
  );
  const front = await listen(lambdaFront(lambdas, port));
  const env = { ...process.env, MOTO_PORT: String(front.port), NO_PROXY: "*", no_proxy: "*" };
  const moto = spawn("python3", ["-m", "moto.server", "-H", "127.0.0.1", "-p", String(port)], { env, stdio: "ignore" });
  onTestFinished(async () => {
    moto.kill("SIGKILL");
    front.server.close().closeAllConnections();
    await lambdas.stop();
  });

  const body = JSON.stringify({ stepfunctions: { execute_state_machine: true } });
  const configure = () =>
    fetch(`${endpoint}/moto-api/config`, { method: "POST", body, headers: { "content-type": "application/json" } });
  await vi.waitFor(configure, { timeout: 120_000, interval: 250 });
  const config = { endpoint, region: REGION, credentials: { accessKeyId: "dummy", secretAccessKey: "dummy" } };
  const sfn = new SFNClient(config);
  await new DynamoDBClient(config).send(new CreateTableCommand(stack.table));
  for (const [arn, definition] of stack.machines) {
    const roleArn = "arn:aws:iam::123456789012:role/machine";
    await sfn.send(new CreateStateMachineCommand({ name: arn.split(":").at(-1), definition, roleArn }));
  }
  const client = new Client(httpApi((event) => lambdas.invoke(stack.api, event), realClock));
  return { stack, lambdas, client, sfn, s3: new S3Client(config) };
}
