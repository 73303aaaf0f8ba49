import { z } from "zod";
import { exportPart } from "../archive/export.ts";
import { importPart } from "../archive/import.ts";
import { partSchema } from "../archive/part.ts";
import { removeVoyage } from "../archive/remove.ts";
import { bodyOf } from "./input.ts";
import { PAGED, type Route } from "./route.ts";

export const ARCHIVE_ROUTES: Route[] = [
  {
    method: "GET",
    path: "/voyages/{id}/export",
    summary: "One part of all that is stored of an ended voyage. The last has no `next`",
    query: PAGED,
    gives: partSchema,
    answer: ({ service, params: [id = ""], query }) => exportPart(service, id, query.after),
  },
  {
    method: "POST",
    path: "/voyages/{id}/import",
    summary: "Take the parts of an export, in order. The voyage is there once `imported` is true",
    takes: partSchema,
    gives: z.object({ imported: z.boolean() }),
    async answer(request) {
      const { service, params, now } = request;
      return { imported: await importPart(service, params[0] ?? "", bodyOf(request, partSchema), now) };
    },
  },
  {
    method: "DELETE",
    path: "/voyages/{id}",
    summary: "Remove an ended voyage for good, with its plans and messages. Repeat it until `removed` is true",
    gives: z.object({ removed: z.boolean() }),
    answer: async ({ service, params: [id = ""], msLeft }) => ({ removed: await removeVoyage(service, id, msLeft) }),
  },
];
