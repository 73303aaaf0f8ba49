import { z } from "zod";
import { name } from "../../formats/json/fields.ts";
import { callSchema } from "../../formats/json/voyage.ts";
import { PRESET_NAMES } from "../../model/cost-terms.ts";
import { LIMITS } from "../../model/limits.ts";
import type * as api from "../answers.ts";
import { recognise } from "../start/files.ts";
import { propose, startVoyage } from "../start/start.ts";
import { keptShips } from "../voyage/ships.ts";
import { bodyOf, SEARCH_QUERY, settingsOf } from "./input.ts";
import type { ApiRequest, Route } from "./route.ts";
import * as schemas from "./schemas.ts";

const text = z.string();
const count = z.number().int();

const sources = z.object({
  files: z.record(name, text).optional().describe("A ship profile, bay plans and load lists, each in base64"),
  ship: name.optional().describe("A kept ship, where the files do not tell"),
  after: name.optional().describe("The voyage before, which gives the ship and what is aboard"),
  afterCall: count.min(1).optional().describe("The call of that voyage that she leaves; the last if absent"),
}) satisfies z.ZodType<api.Sources>;

const particulars = z.object({
  id: name,
  shipName: name.optional(),
  voyageNumber: name.optional(),
  callSign: name.optional(),
  imo: name.optional(),
  calls: z.array(callSchema).max(LIMITS.calls),
  preferences: z
    .object({
      preset: z.enum(PRESET_NAMES).optional(),
      maxCargoTcg: z.number().min(0).optional(),
      pairedTwenties: z.boolean().optional(),
      lighterOnTop: z.boolean().optional(),
    })
    .optional(),
}) satisfies z.ZodType<api.Particulars>;

const startRequest = sources.extend(particulars.partial().shape) satisfies z.ZodType<api.StartRequest>;
const nextRequest = startRequest.omit({ ship: true, after: true });

const fileUse = z.object({
  name: text,
  use: z.enum(["profile", "arrival", "load list", "more cells", "tanks", "substances", "none"]),
  containers: count.optional(),
  reason: text.optional(),
});

const proposal = particulars.extend({
  profile: z
    .object({ from: z.enum(["file", "kept ship", "voyage before", "bay plans"]), ship: text.optional() })
    .optional(),
  files: z.array(fileUse),
  aboard: count,
  ballastTonnes: z.number().optional(),
  cargo: z.array(z.object({ port: text, discharge: count, load: count })),
  problem: text.optional(),
  warnings: z.array(text),
}) satisfies z.ZodType<api.Proposal>;

const keptShip = z.object({
  id: text,
  name: text.optional(),
  callSign: text.optional(),
  imo: text.optional(),
  voyage: text,
  keptAt: text,
}) satisfies z.ZodType<api.KeptShip>;

const recognition = z.object({
  kind: z.enum(["profile", "bay plan", "messages", "other"]),
  voyages: z.array(text),
  unaddressed: z.boolean().optional(),
  port: text.optional(),
  nextPort: text.optional(),
}) satisfies z.ZodType<api.Recognition>;

function start(request: ApiRequest, asked: api.StartRequest): Promise<api.Submission> {
  const { service, caller, now } = request;
  return startVoyage({ service, by: caller.name, now }, asked, settingsOf(request));
}

export const START_ROUTES: Route[] = [
  {
    method: "POST",
    path: "/recognitions",
    summary: "Say what a file is, and which voyages it would go to. Changes nothing",
    query: { name: "The file's name" },
    readOnly: true,
    takes: "file",
    gives: recognition,
    answer: ({ service, body, query }) => recognise(service, body, (query.name || "file").slice(-LIMITS.nameLength)),
  },
  {
    method: "POST",
    path: "/proposals",
    summary: "Propose a voyage and its rotation, from a planner's files or the voyage before. Changes nothing",
    readOnly: true,
    takes: sources,
    gives: proposal,
    answer: (request) => propose(request.service, bodyOf(request, sources)),
  },
  {
    method: "POST",
    path: "/starts",
    summary: "Start the proposed voyage, with any of its particulars replaced",
    query: SEARCH_QUERY,
    takes: startRequest,
    gives: schemas.submission,
    answer: (request) => start(request, bodyOf(request, startRequest)),
  },
  {
    method: "POST",
    path: "/voyages/{id}/next",
    summary: "Start the ship's next voyage from what is aboard, ballast included. The body may be empty",
    query: SEARCH_QUERY,
    takes: nextRequest,
    gives: schemas.submission,
    answer(request) {
      const given = request.body.length > 0 ? bodyOf(request, nextRequest) : {};
      return start(request, { ...given, after: request.params[0] });
    },
  },
  {
    method: "GET",
    path: "/ships",
    summary: "The ships that are kept, each with the voyage that brought her latest profile",
    gives: schemas.pageOf(keptShip),
    answer: async ({ service }) => ({ items: (await keptShips(service)).map(({ ship }) => ship) }),
  },
];
