import { z } from "zod";
import { name } from "../../formats/json/fields.ts";
import { validate } from "../../formats/json/validate.ts";
import { previewColumns } from "../../formats/sheet/column-preview.ts";
import { haveSameHeadings } from "../../formats/sheet/heading.ts";
import { columnMappingSchema } from "../../formats/sheet/mapping-schema.ts";
import type { ColumnPreview } from "../../model/cargo/column-mapping.ts";
import { LIMITS } from "../../model/limits.ts";
import { bodyOf } from "./input.ts";
import type { Route } from "./route.ts";
import { nothing, pageOf } from "./schemas.ts";

const maybe = z.string().optional();
const preview = z.object({
  sender: maybe,
  columns: z.array(z.object({ heading: z.string(), example: maybe, readAs: maybe, mappedTo: maybe })),
  needsMapping: z.boolean(),
  problem: maybe,
  choices: z.array(z.string()),
}) satisfies z.ZodType<ColumnPreview>;

/** The service reads the lists of many senders, so a mapping must say whose it is. */
const sendersMapping = columnMappingSchema.omit({ sender: true }).required({ headings: true });

const senderIn = ([sender]: string[]): string => validate(name, sender, "the sender");

export const COLUMN_ROUTES: Route[] = [
  {
    method: "POST",
    path: "/columns",
    summary: "How a spreadsheet's columns are read. Nothing is stored",
    query: { name: "The file's name" },
    readOnly: true,
    takes: "file",
    gives: preview,
    answer: async ({ service, query, body }) =>
      previewColumns(body, (query.name || "the list").slice(-LIMITS.nameLength), await service.columns.all()),
  },
  {
    method: "GET",
    path: "/column-mappings",
    summary: "The senders whose columns have been mapped",
    gives: pageOf(columnMappingSchema),
    answer: async ({ service }) => ({ items: await service.columns.all() }),
  },
  {
    method: "PUT",
    path: "/column-mappings/{sender}",
    summary: "Read every list with these headings by this mapping, in place of any other for the same headings",
    takes: sendersMapping,
    gives: columnMappingSchema,
    async answer(request) {
      const { columns } = request.service;
      const mapping = { sender: senderIn(request.params), ...bodyOf(request, sendersMapping) };
      await columns.keep(mapping);
      for (const other of await columns.all()) {
        const isReplaced = other.sender !== mapping.sender && haveSameHeadings(other, mapping);
        if (isReplaced) await columns.forget(other.sender);
      }
      return mapping;
    },
  },
  {
    method: "DELETE",
    path: "/column-mappings/{sender}",
    summary: "Forget a sender's mapping",
    gives: nothing,
    answer: ({ service, params }) => service.columns.forget(senderIn(params)),
  },
];
