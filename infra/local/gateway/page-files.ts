import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { assetPath } from "../../../src/assets.ts";
import type { RawResponse } from "../../../src/service/client/transport.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** The page's files by their paths. They are read once, so no request ever names a file on disk. */
export function pageFiles(): Map<string, RawResponse> {
  const folder = assetPath("page");
  return new Map(
    readdirSync(folder).map((name) => {
      const headers = {
        "content-type": TYPES[extname(name)] ?? "application/octet-stream",
        "cache-control": "no-cache",
      };
      return [
        name === "index.html" ? "/" : `/${name}`,
        { status: 200, headers, body: readFileSync(join(folder, name)) },
      ];
    }),
  );
}
