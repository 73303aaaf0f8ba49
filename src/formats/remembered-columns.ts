/** The column mappings that are remembered on this machine. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ColumnMapping } from "../model/cargo/column-mapping.ts";
import { parseJson } from "./json/parse.ts";
import { validate } from "./json/validate.ts";
import { readBytes } from "./read-bytes.ts";
import { columnsFileSchema } from "./sheet/mapping-schema.ts";
import { decodeText } from "./text.ts";
import { Warnings } from "./warnings.ts";

export function columnsFile(): string {
  const { STOWPLAN_COLUMNS, XDG_CONFIG_HOME, APPDATA } = process.env;
  return STOWPLAN_COLUMNS || join(XDG_CONFIG_HOME || APPDATA || join(homedir(), ".config"), "stowplan", "columns.json");
}

export async function rememberedColumns(): Promise<ColumnMapping[]> {
  const file = columnsFile();
  if (!existsSync(file)) return [];
  const json = parseJson(decodeText(await readBytes(file), new Warnings(file)), file);
  return validate(columnsFileSchema, json, file).mappings;
}
