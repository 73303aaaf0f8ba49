// The core's own source as plain JavaScript: AssemblyScript's portable build.
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { hostFor, type Poll } from "../../src/planning/boundary/core.ts";

const ENTRY = join(import.meta.dirname, "../../core-as/index.ts");

/** Gives a function like `runCore`, which starts from a fresh copy of the core each time. */
export async function portableCore(): Promise<(input: Float64Array[], poll: Poll) => Float64Array> {
  createRequire(import.meta.url)("assemblyscript/std/portable/index.js");
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "core",
    // Bound once, so that JavaScript does not pay for looking up globals that WASM has built in.
    banner: { js: "const { min, max, abs, i32, f64, changetype } = globalThis, StaticArray = Array;" },
    define: { ASC_TARGET: "0" },
    // Fields are set in the constructor, as AssemblyScript sets them.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [
      {
        name: "host",
        setup: (bundler) =>
          bundler.onLoad({ filter: /core-as.support.host\.ts$/ }, () => ({
            contents: "export const { read, write, poll } = imports;",
          })),
      },
    ],
  });
  const plan = new Function("imports", `${outputFiles[0]?.text}\ncore.plan();`);
  return (input, poll) => {
    const { host, output } = hostFor(input, poll);
    plan(host);
    return Float64Array.from(output);
  };
}
