// The core's own source as plain JavaScript: AssemblyScript's portable build.
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { hostFor, type Poll } from "../../src/planning/boundary/core.ts";

const CORE = join(import.meta.dirname, "../../core-as");

/** `source` exports parts of the core. Gives a function that makes a fresh copy of those, on a host. */
export async function portableParts<Parts>(source: string): Promise<(host: WebAssembly.ModuleImports) => Parts> {
  createRequire(import.meta.url)("assemblyscript/std/portable/index.js");
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: CORE, loader: "ts" },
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
  return new Function("imports", `${outputFiles[0]?.text}\nreturn core;`) as (host: WebAssembly.ModuleImports) => Parts;
}

/** Gives a function like `runCore`, which starts from a fresh copy of the core each time. */
export async function portableCore(): Promise<(input: Float64Array[], poll: Poll) => Float64Array> {
  const coreOn = await portableParts<{ plan(): void }>('export { plan } from "./index";');
  return (input, poll) => {
    const { host, output } = hostFor(input, poll);
    coreOn(host).plan();
    return Float64Array.from(output);
  };
}
