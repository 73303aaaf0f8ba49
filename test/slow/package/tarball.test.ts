/** The packed project, installed into an empty one and used from there. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const project = mkdtempSync(join(tmpdir(), "stowplan-package-"));
const inProject = (path: string): string => join(project, path);
const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));
const run = (program: string, args: string[], cwd = project): string =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });
const PROGRAM = inProject("node_modules/.bin/stowplan");
const QUICK = ["--time-limit", "3", "--threads", "1"];
let shipped: string[];

/**
 * A lock file for the tarball and the runtime packages of our own lock file. With it npm installs from its cache,
 * which `npm ci` has filled, and needs no registry.
 */
function lockFor(dependencies: object): object {
  const { "": own, ...installed } = readJson("package-lock.json").packages;
  const runtime = Object.entries(installed).filter(([, { dev }]) => !dev);
  const { devDependencies: _, ...stowplan } = own;
  const packages = { "": { dependencies }, "node_modules/stowplan": { ...stowplan, resolved: dependencies.stowplan } };
  return { lockfileVersion: 3, packages: { ...packages, ...Object.fromEntries(runtime) } };
}

/** As if the user had installed them too. */
function lend(...names: string[]): void {
  for (const name of names) {
    const link = inProject(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    if (existsSync(link)) continue;
    symlinkSync(resolve("node_modules", name), link);
    onTestFinished(() => rmSync(link));
  }
}

beforeAll(() => {
  const [{ filename, files }] = JSON.parse(run("npm", ["pack", "--json", "--pack-destination", project], "."));
  shipped = files.map(({ path }) => path);
  const dependencies = { stowplan: `file:${filename}` };
  writeFileSync(inProject("package.json"), JSON.stringify({ type: "module", dependencies }));
  writeFileSync(inProject("package-lock.json"), JSON.stringify(lockFor(dependencies)));
  run("npm", ["install", "--offline", "--ignore-scripts", "--no-audit", "--no-fund"]);
  run(PROGRAM, ["example", "demo"]);
  cpSync("test/slow/package/fixtures", project, { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test("it holds the built program, schemas, example and manual, and no sources or drafts", () => {
  expect(shipped).toEqual(expect.arrayContaining(["LICENSE", "dist/assets/core.wasm", "docs/library.md"]));
  expect(
    shipped.filter((path) => !/^(dist|docs|examples)\/|^(LICENSE|README.md|CHANGELOG.md|package.json)$/.test(path)),
  ).toEqual([]);
  expect(shipped.filter((path) => /\.map$|(?<!\.d)\.tsx?$|draft-|\/\./.test(path))).toEqual([]);
  expect(readJson(inProject("node_modules/stowplan/dist/schemas/voyage.json"))).toEqual(
    JSON.parse(run(PROGRAM, ["schema", "voyage"])),
  );
});

test("a plain install brings neither the CDK nor a compiler", () => {
  const tools = ["aws-cdk-lib", "constructs", "typescript", "assemblyscript", "esbuild"];
  expect(tools.filter((name) => existsSync(inProject(`node_modules/${name}`)))).toEqual([]);
});

test.each([["plan"], ["run", "--updates", "demo/updates"]])("%s plans the example", (command, ...flags) => {
  run(PROGRAM, [command, "demo/voyage.json", "--out", command, ...flags, ...QUICK]);
  const { verdict, files } = readJson(inProject(`${command}/plan.json`));
  expect(verdict.passed).toBe(true);
  expect(files).toContain("report.html");
});

test("serve answers, shows its page and plans the example", async () => {
  const env = { ...process.env, STOWPLAN_TOKEN: "secret" };
  const server = spawn(PROGRAM, ["serve", "--data", "data", "--port", "0", "--demo"], { cwd: project, env });
  const ended = once(server, "close");
  onTestFinished(async () => void (server.kill("SIGKILL") && (await ended)));
  const [greeting] = await Promise.race([once(server.stdout, "data"), ended]);
  const [url] = /http\S+/.exec(greeting);
  const get = (path: string) => fetch(url + path, { headers: { authorization: "Bearer secret" } });

  expect((await get("/health")).status).toBe(200);
  expect(await (await get("/")).text()).toContain("page.js");
  const { id } = readJson(inProject("demo/voyage.json"));
  await expect
    .poll(async () => (await get(`/voyages/${id}/plan`)).status, { timeout: 120_000, interval: 500 })
    .toBe(200);
});

test.each(["tsc", "tsc6"])("a typed program compiles with %s, and uses the library", (compiler) => {
  lend("@types/node");
  const options = ["--strict", "--module", "nodenext", "--target", "es2023", "--types", "node"];
  run(resolve("node_modules/.bin", compiler), [...options, "planner.ts"]);
  expect(JSON.parse(run(process.execPath, ["planner.js"]))).toEqual({
    passed: true,
    baplie: "baplie",
    schema: "stowplan voyage, format 1",
    mistake: "nowhere.json",
  });
});

test("with the CDK beside it, the construct compiles and synthesises", () => {
  lend("@types/node", "aws-cdk-lib", "constructs");
  run(resolve("node_modules/.bin/tsc"), [
    "--strict",
    "--module",
    "nodenext",
    "--skipLibCheck",
    "--types",
    "node",
    "stack.ts",
  ]);
  expect(JSON.parse(run(process.execPath, ["stack.js"]))).toEqual(
    expect.arrayContaining(["AWS::StepFunctions::StateMachine", "AWS::Lambda::Function", "AWS::DynamoDB::Table"]),
  );
});
