import { z } from "zod";
import { type ColumnMapping, IGNORED_COLUMN } from "../../model/cargo/column-mapping.ts";
import { name } from "../json/fields.ts";
import { meaningOfTitle } from "./columns.ts";
import { MOST_COLUMNS } from "./sheet.ts";

const columnName = name.refine(
  (text) => text === IGNORED_COLUMN || meaningOfTitle(text) !== undefined,
  `expected "${IGNORED_COLUMN}" or a known column name, such as "POD": "stowplan columns" lists them`,
);

export const columnMappingSchema = z.object({
  sender: name.optional(),
  headings: z.array(name).min(1).max(MOST_COLUMNS).optional(),
  columns: z.record(name, columnName),
}) satisfies z.ZodType<ColumnMapping>;

export const columnsFileSchema = z.object({ format: z.literal(1), mappings: z.array(columnMappingSchema) });
