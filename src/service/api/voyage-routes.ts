import { cancelVoyage, retryVoyage, submitVoyage } from "../voyage/lifecycle.ts";
import { headOf, listVoyages, statusOf } from "../voyage/status.ts";
import { SEARCH_QUERY, settingsOf, VOYAGE_BODY, voyageOf } from "./input.ts";
import { PAGED, type Route } from "./route.ts";
import * as schemas from "./schemas.ts";

export const VOYAGE_ROUTES: Route[] = [
  {
    method: "GET",
    path: "/voyages",
    summary: "List the voyages, by id",
    query: PAGED,
    gives: schemas.pageOf(schemas.voyageStatus),
    answer: ({ service, query }) => listVoyages(service, query.after),
  },
  {
    method: "POST",
    path: "/voyages",
    summary: "Start a voyage. The same one again is no error",
    query: SEARCH_QUERY,
    takes: VOYAGE_BODY,
    gives: schemas.submission,
    async answer(request) {
      const settings = settingsOf(request);
      const { voyage, warnings } = await voyageOf(request);
      const { service, now, caller } = request;
      return { ...statusOf(await submitVoyage(service, voyage, settings, now, caller.name)), warnings };
    },
  },
  {
    method: "GET",
    path: "/voyages/{id}",
    summary: "A voyage's revisions, and the state of each call",
    gives: schemas.voyageStatus,
    answer: async ({ service, params: [id = ""] }) => statusOf(await headOf(service, id)),
  },
  {
    method: "POST",
    path: "/voyages/{id}/cancel",
    summary: "Stop a voyage. Its plans and messages are kept",
    gives: schemas.voyageStatus,
    answer: async ({ service, params: [id = ""], now, caller }) =>
      statusOf(await cancelVoyage(service, id, now, caller.name)),
  },
  {
    method: "POST",
    path: "/voyages/{id}/retry",
    summary: "Resume a voyage that failed or was cancelled",
    gives: schemas.voyageStatus,
    answer: async ({ service, params: [id = ""], now, caller }) =>
      statusOf(await retryVoyage(service, id, now, caller.name)),
  },
  {
    method: "GET",
    path: "/voyages/{id}/messages",
    summary: "The messages that a voyage accepted, newest first",
    query: PAGED,
    gives: schemas.pageOf(schemas.acceptedMessage),
    answer: async ({ service, params: [id = ""], query }) =>
      service.log.messages((await headOf(service, id)).id, query.after),
  },
];
