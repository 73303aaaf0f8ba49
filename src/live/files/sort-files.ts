// Tells apart what a user drops together: voyage files, the files that those name, and messages.

export interface DroppedVoyage {
  file: File;
  /** The dropped files that it names. */
  named: File[];
}

type Json = Record<string, unknown>;

/** A browser gives a file's name without its folder. */
const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;

async function voyageIn(file: File): Promise<Json | undefined> {
  const start = await file.slice(0, 1024).text();
  if (!start.trimStart().startsWith("{")) return undefined;
  const text = await file.text();
  try {
    const json: Json = JSON.parse(text);
    return "vessel" in json && "calls" in json ? json : undefined;
  } catch {
    // Broken JSON that was meant as a voyage is submitted as one, so that the service says where it breaks.
    return /"vessel"\s*:/.test(text) && /"calls"\s*:/.test(text) ? {} : undefined;
  }
}

function namesIn({ vessel, onboard, cargo, rules }: Json): string[] {
  const { segregation, substances } = (rules ?? {}) as Json;
  const values = [vessel, onboard, cargo, segregation, substances].flat();
  return values.filter((value) => typeof value === "string").map(baseName);
}

/** Messages come in the order of their names, as `stowplan run` takes a folder of them. */
export async function sortFiles(dropped: File[]): Promise<{ voyages: DroppedVoyage[]; messages: File[] }> {
  const files = dropped.toSorted((one, other) => (one.name < other.name ? -1 : Number(one.name > other.name)));
  const voyages: DroppedVoyage[] = [];
  for (const file of files) {
    // One that cannot be read, such as a folder, is reported when it is sent.
    const json = await voyageIn(file).catch(() => undefined);
    if (!json) continue;
    const names = new Set(namesIn(json));
    voyages.push({ file, named: files.filter((other) => other !== file && names.has(other.name)) });
  }
  const taken = new Set(voyages.flatMap(({ file, named }) => [file, ...named]));
  return { voyages, messages: files.filter((file) => !taken.has(file)) };
}
