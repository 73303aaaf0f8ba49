import { LIMITS } from "../../model/limits.ts";
import { dismissMessage, keptContent, receive, retryMessage } from "../messages/receive.ts";
import { wholeNumber } from "./input.ts";
import { Download, PAGED, type Route } from "./route.ts";
import * as schemas from "./schemas.ts";

const SENT_TO = { voyage: "The voyage's id, for a message that does not find it by itself" };

export const MESSAGE_ROUTES: Route[] = [
  {
    method: "POST",
    path: "/messages",
    summary: "Deliver a file of messages. Each gets a receipt, accepted or not",
    query: {
      name: "The file's name",
      ...SENT_TO,
      skip: "The `next` of the answer before, for the rest of the file",
      earlyDeparture: "`ask` holds a departure report that comes over three days before the ETA, until it is retried",
    },
    takes: "file",
    gives: schemas.delivery,
    answer({ service, query, body, caller, now, msLeft }) {
      const name = (query.name || "message").slice(-LIMITS.nameLength);
      const skip = wholeNumber(query.skip ?? "0", "skip");
      const envelope = { name, sentTo: query.voyage, by: caller.name, holdsEarly: query.earlyDeparture === "ask" };
      return receive(service, { ...envelope, bytes: body, skip }, now, msLeft);
    },
  },
  {
    method: "GET",
    path: "/messages",
    summary: "The messages that were not accepted, each with its reason, newest first",
    query: PAGED,
    gives: schemas.pageOf(schemas.unacceptedMessage),
    answer: ({ service, query }) => service.mailbox.unaccepted(query.after),
  },
  {
    method: "GET",
    path: "/messages/{id}",
    summary: "A message that was not accepted: as it was read, in JSON, or the file if it could not be",
    gives: "file",
    answer: async ({ service, params: [id = ""] }) =>
      new Download(await keptContent(service, id), { type: "application/octet-stream", fileName: id }),
  },
  {
    method: "POST",
    path: "/messages/{id}/retry",
    summary: "Try a message again",
    query: SENT_TO,
    gives: schemas.delivery,
    answer: ({ service, params: [id = ""], query, caller, now, msLeft }) =>
      retryMessage(service, { id, sentTo: query.voyage, by: caller.name }, now, msLeft),
  },
  {
    method: "DELETE",
    path: "/messages/{id}",
    summary: "Take a message off the list of those not accepted",
    gives: schemas.nothing,
    answer: ({ service, params: [id = ""] }) => dismissMessage(service, id),
  },
];
