// Bundles the Lambda functions into one folder, which is deployed as it is and which the local host runs.
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

const FOLDER = "dist/assets/handlers";

rmSync(FOLDER, { recursive: true, force: true });
await build({
  entryPoints: ["functions/*.ts"],
  outdir: FOLDER,
  outExtension: { ".js": ".mjs" },
  chunkNames: "shared/[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Names stay, because errors are told apart by them and stack traces are read.
  minifyWhitespace: true,
  lineLimit: 200,
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});

mkdirSync(`${FOLDER}/assets`);
copyFileSync("dist/assets/core.wasm", `${FOLDER}/assets/core.wasm`);
copyFileSync("dist/assets/core-worker.mjs", `${FOLDER}/assets/core-worker.mjs`);

// The local host's stand-in for the Lambda runtime. A thread needs a file that Node can run as it is.
await build({
  entryPoints: ["infra/local/lambda/lambda-worker.ts"],
  outfile: "dist/assets/lambda-worker.mjs",
  logLevel: "warning",
});
