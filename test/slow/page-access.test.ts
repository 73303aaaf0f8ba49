import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { RunningService } from "../../infra/local/serve.ts";
import { transportTo } from "../../src/service/client/transport.ts";
import { lacksChromium, launch, watchedPage } from "../report/browser.ts";
import { dropFiles, futureVoyage, submitPlanned, TOKEN, temporaryService } from "../report/live.ts";
import { press, textOf } from "../report/reading.ts";
import { box } from "../support/build.ts";
import { startStowplan } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";

const DUMMY_CREDENTIALS = { AWS_ACCESS_KEY_ID: "DUMMY", AWS_SECRET_ACCESS_KEY: "dummy", AWS_PROFILE: "" };

async function listening(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function linkFrom({ child, ended }: ReturnType<typeof startStowplan>): Promise<string> {
  return new Promise((resolve, reject) => {
    let printed = "";
    child.stdout.on("data", (text) => {
      printed += text;
      const link = /(http:\/\/127\.0\.0\.1:\d+\/#token=\S+)\n/.exec(printed)?.[1];
      if (link) resolve(link);
    });
    ended.then(({ stderr }) => reject(new Error(`it ended without a link: ${stderr}`)));
  });
}

describe.skipIf(lacksChromium("who can reach the service's page"))("the way in to the service's page", () => {
  let browser: Browser;
  let service: RunningService;
  beforeAll(async () => {
    [browser, service] = await Promise.all([launch(), temporaryService()]);
    await submitPlanned(service, futureVoyage("OURS"));
  });
  afterAll(() => Promise.all([browser.close(), service.close()]));

  it("is the link that `serve --demo` prints, which opens on the example", async () => {
    const serve = startStowplan(["serve", "--demo", "--port", "0", "--data", scratch()], {
      env: { STOWPLAN_TOKEN: "" },
    });
    onTestFinished(async () => {
      serve.child.kill();
      await serve.ended;
    });
    const { page, errors } = await watchedPage(browser);
    await page.goto(await linkFrom(serve));
    await page.getByRole("link", { name: "TERN-118N" }).click();
    await textOf(page, ".summary").toContain("Passes");
    await page.close();
    expect(errors).toEqual([]);
  });

  it("is closed to another site in a browser that is signed in", async () => {
    const otherSite = await listening((_, response) => response.setHeader("content-type", "text/html").end("<p>Other"));
    const { page, errors } = await watchedPage(browser);
    await page.goto(service.signInLink);
    await textOf(page, "main").toContain("OURS");

    await page.goto(otherSite);
    const outcomes = await page.evaluate(
      async ({ url, token }) => {
        const cancel = `${url}/voyages/OURS/cancel`;
        const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { src: url }));
        await new Promise((loaded) => frame.addEventListener("load", loaded));
        const tries = await Promise.allSettled([
          fetch(`${url}/voyages`, { credentials: "include" }),
          fetch(cancel, { method: "POST", mode: "no-cors", credentials: "include" }),
          fetch(cancel, { method: "POST", headers: { authorization: `Bearer ${token}` } }),
        ]);
        return tries.map(({ status }) => status);
      },
      { url: service.url, token: TOKEN },
    );
    expect(outcomes).toEqual(["rejected", "rejected", "rejected"]);
    expect(errors).toContainEqual(expect.stringContaining("frame-ancestors"));
    expect((await service.client.status("OURS")).state).toBe("active");
  });

  it("is `stowplan ui` for a deployed stack, which gets signed requests and never the page's token", async () => {
    const authorizations: string[] = [];
    const forward = transportTo({ url: service.url, token: TOKEN });
    const stack = await listening(async (request, response) => {
      authorizations.push(request.headers.authorization);
      const sent = await buffer(request);
      const path = request.url.replace(/^\/live/, "");
      const { status, headers, body } = await forward({
        method: request.method,
        path,
        headers: {},
        body: sent.length ? sent : undefined,
      });
      response.writeHead(status, headers).end(body);
    });
    const ui = startStowplan(["ui", "--url", `${stack}/live`, "--region", "eu-west-1"], { env: DUMMY_CREDENTIALS });
    onTestFinished(() => void ui.child.kill());
    const link = await linkFrom(ui);
    const { page, errors } = await watchedPage(browser);
    await page.goto(link);
    await page.getByRole("link", { name: "OURS" }).click();
    await textOf(page, ".summary").toContain("of 2 containers");
    await dropFiles(page, { "one more.json": JSON.stringify({ update: "add", voyage: "OURS", cargo: [box("MORE")] }) });
    await press(page, "Apply");
    await textOf(page, ".summary").toContain("of 3 containers");
    await page.close();

    expect(errors).toEqual([]);
    expect((await fetch(new URL("/voyages", link))).status).toBe(401);
    const scopes = authorizations.map((header) => header?.replace(/\/\d{8}\//, "/DAY/").split(",")[0]);
    expect(new Set(scopes)).toEqual(
      new Set(["AWS4-HMAC-SHA256 Credential=DUMMY/DAY/eu-west-1/execute-api/aws4_request"]),
    );
    ui.child.kill("SIGINT");
    expect((await ui.ended).code).toBe(0);
  });
});
