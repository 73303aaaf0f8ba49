import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { Command } from "commander";
import type { ColumnMapping, ColumnPreview, SendersMapping } from "../../../model/cargo/column-mapping.ts";
import { InputError } from "../../../model/errors.ts";
import { writeFileAtomic } from "../../../output/write-file.ts";
import { formatTable } from "../../display/table.ts";
import { note, print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags {
  map?: string[];
  sender?: string;
  forget?: string;
}

/** On this machine, and in the service if one is named. No `mapping` forgets the sender. */
async function remember(sender: string, mapping: SendersMapping | undefined, flags: Flags): Promise<void> {
  const { columnsFile, rememberedColumns } = await import("../../../formats/remembered-columns.ts");
  const { haveSameHeadings } = await import("../../../formats/sheet/heading.ts");
  const known = await rememberedColumns();
  const others = known.filter((other) => other.sender !== sender && !(mapping && haveSameHeadings(other, mapping)));
  if (!mapping && !flags.url && others.length === known.length)
    throw new InputError(`no columns are mapped for ${sender}`);
  const client = flags.url ? await connect(flags) : undefined;
  await (mapping ? client?.mapColumns(mapping) : client?.forgetColumns(sender));
  const file = columnsFile();
  mkdirSync(dirname(file), { recursive: true });
  writeFileAtomic(file, `${JSON.stringify({ format: 1, mappings: others.concat(mapping ?? []) }, null, 2)}\n`);
  note(
    `${mapping ? "Remembered" : "Forgot"} the columns of ${sender} in ${file}${client ? " and in the service" : ""}.`,
  );
}

/** With a service named, its mappings come last, and so count where both know a list. */
async function knownMappings(flags: Flags): Promise<ColumnMapping[]> {
  const { rememberedColumns } = await import("../../../formats/remembered-columns.ts");
  const served = flags.url ? await (await connect(flags)).columnMappings() : [];
  const own = (await rememberedColumns()).filter(({ sender }) => !served.some((other) => other.sender === sender));
  return [...own, ...served];
}

/** The pairs add to what is mapped for this sender already. */
async function mappingOf(
  preview: ColumnPreview,
  file: string,
  { map = [], sender = preview.sender }: Flags,
): Promise<SendersMapping> {
  const { columnMappingSchema } = await import("../../../formats/sheet/mapping-schema.ts");
  const { validate } = await import("../../../formats/json/validate.ts");
  const { titleKey } = await import("../../../formats/sheet/heading.ts");
  if (sender === undefined) throw new InputError("--map needs --sender, a name to remember the mapping by");
  const headings = preview.columns.map(({ heading }) => heading);
  const earlier = preview.columns.flatMap(({ heading, mappedTo }) => (mappedTo ? [[heading, mappedTo]] : []));
  const pairs = map.map((pair) => {
    const [, title, name = ""] = /^(.+)=(.+)$/s.exec(pair) ?? [];
    if (!title) throw new InputError(`expected HEADING=NAME after --map, found "${pair}"`);
    const heading = headings.find((one) => titleKey(one) === titleKey(title));
    if (!heading) throw new InputError(`it has no column "${title}", only ${headings.join(", ")}`, { file });
    return [heading, name.trim()];
  });
  const mapping = { sender, headings, columns: Object.fromEntries([...earlier, ...pairs]) };
  return { ...validate(columnMappingSchema, mapping, "--map"), sender, headings };
}

async function showNames(flags: Flags): Promise<void> {
  const { COLUMN_NAMES } = await import("../../../formats/sheet/columns.ts");
  const [names, mappings] = [Object.values(COLUMN_NAMES), await knownMappings(flags)];
  if (flags.json) return printJson({ names: names.map((list) => list.split(", ")), mappings });
  print(`The names on each line mean the same:\n${names.map((list) => `  ${list}`).join("\n")}`);
  for (const { sender = "any list", columns } of mappings) {
    print(
      `Mapped for ${sender}: ${Object.entries(columns)
        .map((pair) => pair.join("="))
        .join(", ")}`,
    );
  }
}

async function columns(file: string | undefined, flags: Flags): Promise<void> {
  if (flags.forget !== undefined) return remember(flags.forget, undefined, flags);
  if (file === undefined && flags.map) throw new InputError("name the list before --map");
  if (file === undefined) return showNames(flags);
  const { readBytes } = await import("../../../formats/read-bytes.ts");
  const { readDocument } = await import("../../../formats/read-document.ts");
  const { previewColumns } = await import("../../../formats/sheet/column-preview.ts");
  const bytes = await readBytes(file);
  let preview = await previewColumns(bytes, file, await knownMappings(flags));
  if (flags.map) {
    const mapping = await mappingOf(preview, file, flags);
    // A mapping under which the list is still refused is not kept.
    await readDocument(bytes, file, { columns: [mapping] });
    await remember(mapping.sender, mapping, flags);
    preview = await previewColumns(bytes, file, [mapping]);
  }
  if (flags.json) return printJson(preview);
  const rows = preview.columns.map(({ heading, example, readAs, mappedTo }) => [
    heading,
    example,
    mappedTo ?? readAs ?? "not read",
  ]);
  print(formatTable(["Heading", "For example", "Read as"], rows));
  if (preview.needsMapping)
    note('Map those that matter, such as with --sender NAME --map "HEADING=POD" "HEADING=Weight (t)".');
}

export const command: Command = withServiceFlags(new Command("columns"))
  .description("show how a load list's columns are read, or map them once for its sender")
  .argument("[list]", "a spreadsheet; without one, the known column names are listed")
  .option("--map <pair...>", 'read a column as a known one, or not at all: "Ziel=POD" "Masse=Weight (t)" "Nr=ignore"')
  .option("--sender <name>", "remember the mapping under this name, for every list with these headings")
  .option("--forget <name>", "forget this sender's mapping")
  .option("--json", "print the columns or the names as JSON")
  .action(columns);
