import { z } from "zod";
import { cargoEntrySchema } from "../../formats/json/cargo.ts";
import type * as api from "../answers.ts";
import { offerForecast } from "../forecast/offer.ts";
import { tryPlan } from "../forecast/try-plan.ts";
import { SEARCH_QUERY, settingsOf, wholeNumber } from "./input.ts";
import { OF_PLAN } from "./plan-routes.ts";
import type { Route } from "./route.ts";

const offer = z.object({
  voyages: z.array(z.string()),
  cargo: z.array(cargoEntrySchema),
}) satisfies z.ZodType<api.ForecastOffer>;

const count = z.number().int();
const outcome = z.object({ scale: z.number(), containers: count, restows: count, leftAshore: count, faults: count });

const fragility = z.object({
  plan: count,
  call: count,
  port: z.string(),
  outcomes: z.array(outcome),
}) satisfies z.ZodType<api.FragilityAnswer>;

export const FORECAST_ROUTES: Route[] = [
  {
    method: "GET",
    path: "/voyages/{id}/forecast-offer",
    summary: 'A forecast from earlier voyages over the same ports. To take it, send its `cargo` as an "add"',
    gives: offer,
    answer: ({ service, params: [id = ""] }) => offerForecast(service, id),
  },
  {
    method: "GET",
    path: "/voyages/{id}/fragility",
    summary: "The restows and cargo ashore to expect if later loads are a fifth higher or lower. It runs two searches",
    query: {
      call: "The last call whose moves are kept, from 1; the next to be worked if absent",
      ...OF_PLAN,
      ...SEARCH_QUERY,
    },
    gives: fragility,
    answer(request) {
      const { service, params, query, msLeft } = request;
      const call = query.call === undefined ? undefined : wholeNumber(query.call, "call") - 1;
      const number = query.plan === undefined ? undefined : wholeNumber(query.plan, "a plan's number");
      return tryPlan(service, params[0] ?? "", { ...settingsOf(request), call, number }, msLeft);
    },
  },
];
