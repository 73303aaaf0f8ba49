// Builds the WASM core, and the worker thread that runs it.
import { renameSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { compileCore } from "../compile-core.ts";
import { boundarySource } from "../core-boundary.ts";

writeFileSync("core-as/boundary/records.ts", boundarySource());

// Renamed into place, so that a running service never reads half a module.
const draft = `dist/assets/draft-${process.pid}.wasm`;
compileCore(draft);
renameSync(draft, "dist/assets/core.wasm");

await build({
  entryPoints: ["src/planning/core-worker.ts"],
  // The extension makes it a module wherever it is copied to.
  outfile: "dist/assets/core-worker.mjs",
  bundle: true,
  platform: "node",
  format: "esm",
  logLevel: "warning",
});
