import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { rateLimit } from "../../../infra/local/gateway/rate-limit.ts";
import { type RunningService, startService } from "../../../infra/local/serve.ts";
import { ROUTES } from "../../../src/service/api/routes.ts";
import { bytes, feeder, QUICK } from "../../service/support.ts";
import { box } from "../../support/build.ts";
import { scratch } from "../../support/scratch.ts";

const data = mkdtempSync(join(tmpdir(), "stowplan-test-"));
let service: RunningService;
let token: string;

const ask = (path: string, { headers, ...init }: RequestInit = {}) =>
  fetch(service.url + path, { ...init, headers: { authorization: `Bearer ${token}`, ...headers } });
const refusal = async (path: string, init?: RequestInit) => {
  const response = await ask(path, init);
  return `${response.status} ${(await response.json()).error}`;
};

beforeAll(async () => {
  service = await startService({ data, port: 0 });
  token = readFileSync(service.tokenFile, "utf8").trim();
  await service.client.submit(feeder("V", Date.now()), QUICK);
  await service.client.planned("V", 1);
});
afterAll(async () => {
  await service.close();
  rmSync(data, { recursive: true });
});

test("every route of the OpenAPI description but /health needs the token", async () => {
  const { paths } = await (await ask("/openapi.json")).json();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => [method, path]),
  );
  expect(routes.length).toBeGreaterThan(20);
  for (const [method, path] of routes) {
    for (const headers of [{}, { authorization: "Bearer wrong" }]) {
      const { status } = await fetch(service.url + path, { method: method.toUpperCase(), headers });
      expect(status, path).toBe(path === "/health" ? 200 : 401);
    }
  }
});

test("a viewer's token changes nothing on any route, a planner's is recorded, and a revoked one is refused", async () => {
  const { desk } = service.client;
  const as = ({ token }) => ({ headers: { authorization: `Bearer ${token}` } });
  const [viewer, planner] = [
    as(await desk.addColleague("Vi", "viewer")),
    as(await desk.addColleague("Pia", "planner")),
  ];
  const draft = await desk.draft("V", { changes: [{ update: "add", cargo: [box("ASKED")] }] });
  const stored = () => Promise.all([service.client.voyages(), service.client.unaccepted(), desk.colleagues()]);
  const before = await stored();
  const values = { id: "V", draft: draft.id, name: "Pia" };
  for (const { method, path, readOnly } of ROUTES) {
    const filled = path.replace(/\{(\w+)\}/g, (_, name) => values[name] ?? "1");
    const { status } = await ask(filled, { ...viewer, method, body: method === "GET" ? undefined : "{}" });
    expect(status === 403, `${method} ${path}`).toBe((method !== "GET" && !readOnly) || path === "/colleagues");
  }
  expect(await stored()).toEqual(before);

  const approval = await ask("/voyages/V/calls/1/approve", { ...planner, method: "POST", body: '{"name": "Other"}' });
  expect(await approval.json()).toMatchObject({ by: "Pia", plan: 1 });
  expect((await ask("/colleagues", planner)).status).toBe(403);
  await desk.revoke("Pia");
  expect((await ask("/voyages", planner)).status).toBe(401);
});

test("the page needs no token, and has a strict content security policy", async () => {
  const { status, headers } = await fetch(service.url);
  expect([status, headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"]);
  expect(headers.get("content-security-policy")).toMatch(/^default-src 'none'; script-src 'self';/);
});

test("another site cannot drive the API, even with the token", async () => {
  expect((await ask("/voyages", { headers: { origin: "http://other.example" } })).status).toBe(403);
  expect((await ask("/voyages", { headers: { origin: service.url } })).status).toBe(200);
  const headers = { host: "rebound.example", authorization: `Bearer ${token}` };
  const rebound = await new Promise((resolve) => get(`${service.url}/voyages`, { headers }, resolve));
  expect(rebound.resume().statusCode).toBe(403);
});

test("a request never makes the service read a path", async () => {
  const vessel = join(scratch({ "vessel.json": { grid: { bays: 1, rows: 1, tiers: 1 } } }), "vessel.json");
  const voyage = bytes({ format: 1, id: "PATH", vessel, calls: [{ port: "A" }] });
  expect(await refusal("/voyages", { method: "POST", body: voyage })).toMatch(/^400 .*vessel: a path cannot be read/);
  const upload = { voyageFile: "v.json", files: { "v.json": voyage.toString("base64") } };
  expect(await refusal("/voyages", { method: "POST", body: bytes(upload) })).toMatch(
    /^400 .*not among the files given/,
  );
  upload.files["vessel.json"] = readFileSync(vessel, "base64");
  expect(await (await ask("/voyages", { method: "POST", body: bytes(upload) })).json()).toMatchObject({ id: "PATH" });
});

test("requests that are too large, damaged or astray are told so", async () => {
  const post = (body, headers = {}) => refusal("/messages", { method: "POST", body, headers });
  const gzip = { "content-encoding": "gzip" };
  expect(await post(Buffer.alloc(4 * 2 ** 20 + 1))).toMatch(/^413 .*4 MB/);
  expect(await post(gzipSync(Buffer.alloc(65 * 2 ** 20), { level: 1 }), gzip)).toMatch(/^413 .*64 MB/);
  expect(await post("plain", gzip)).toMatch(/^400 .*damaged/);
  expect(await refusal("/voyages?threads=0", { method: "POST", body: "{}" })).toMatch(/^400 .*threads/);
  expect(await refusal("/voyages/NONE")).toBe("404 there is no voyage NONE");
  expect(await refusal("/voyages/V/plans/9")).toMatch(/^404/);
  expect(await refusal("/voyages/V/cancel")).toMatch(/^405/);
  expect(await refusal("/voyages/%E0")).toMatch(/^400/);
});

test("the rate limit lets a burst through, and then only its rate", () => {
  let now = 0;
  const mayPass = rateLimit(10, 3, () => now);
  const passed = () => Array.from({ length: 5 }, mayPass).filter(Boolean).length;
  expect(passed()).toBe(3);
  now += 200;
  expect(passed()).toBe(2);
});

test("a call's EDI can be downloaded", async () => {
  const response = await ask("/voyages/V/files/01.baplie.edi");
  expect(response.headers.get("content-disposition")).toContain("01-A.baplie.edi");
  expect(await response.text()).toContain("EQD+CN+V1");
});

test("a file dropped in the inbox is delivered and filed away, and a link is not followed", async () => {
  const outside = scratch({ "secret.json": { update: "add", voyage: "V", cargo: [box("LINKED")] } });
  symlinkSync(join(outside, "secret.json"), join(service.inbox, "a link"));
  writeFileSync(join(service.inbox, "b+1 %.json"), bytes({ update: "add", voyage: "V", cargo: [box("DROPPED")] }));
  await vi.waitUntil(() => existsSync(join(service.inbox, "done", "b+1 %.json")), 60_000);
  expect(await service.client.accepted("V")).toMatchObject([{ name: "b+1 %.json" }]);
});

test("a second service on the folder is refused, and after a restart the first goes on", async () => {
  await expect(startService({ data, port: 0 })).rejects.toThrow("another `stowplan serve` is using this data folder");
  const { receipts } = await service.client.send("m", bytes({ update: "delete", voyage: "V", cargo: [{ id: "V1" }] }));
  await service.close();
  service = await startService({ data, port: 0 });
  expect(await service.client.planned("V", receipts[0].revision)).toMatchObject({ state: "active" });
  expect((await ask("/voyages/V")).status).toBe(200);
});

test("a data folder of a later format is refused", async () => {
  await expect(startService({ data: scratch({ "stowplan.json": { format: 2 } }), port: 0 })).rejects.toThrow(
    "format 2",
  );
});
