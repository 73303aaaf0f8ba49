import type { Call } from "./voyage.ts";

const bare = (port: string): string =>
  port
    .normalize("NFKC")
    .replace(/[\s.-]/g, "")
    .toUpperCase();

/** Spells a port as the rotation does, where only letter case, spaces or dots differ. EDI and lists come in capitals. */
export function portSpelling(calls: Call[]): (port: string) => string {
  const exact = new Set(calls.map(({ port }) => port));
  const spellings = new Map(calls.map(({ port }) => [bare(port), port]));
  return (port) => (exact.has(port) ? port : (spellings.get(bare(port)) ?? port));
}
