import { z } from "zod";
import { APPROVAL_ROUTES } from "./approval-routes.ts";
import { ARCHIVE_ROUTES } from "./archive-routes.ts";
import { COLLEAGUE_ROUTES } from "./colleague-routes.ts";
import { COLUMN_ROUTES } from "./column-routes.ts";
import { DESK_ROUTES } from "./desk-routes.ts";
import { FLEET_ROUTES } from "./fleet-routes.ts";
import { FORECAST_ROUTES } from "./forecast-routes.ts";
import { MESSAGE_ROUTES } from "./message-routes.ts";
import { openApi } from "./openapi.ts";
import { PLAN_ROUTES } from "./plan-routes.ts";
import type { Route } from "./route.ts";
import { START_ROUTES } from "./start-routes.ts";
import { VOYAGE_ROUTES } from "./voyage-routes.ts";

export const ROUTES: Route[] = [
  {
    method: "GET",
    path: "/health",
    summary: "Answers when the service is ready",
    gives: z.object({ ready: z.boolean() }),
    answer: async () => ({ ready: true }),
  },
  {
    method: "GET",
    path: "/openapi.json",
    summary: "This description",
    gives: z.looseObject({}),
    answer: async () => openApi(ROUTES),
  },
  ...VOYAGE_ROUTES,
  ...START_ROUTES,
  ...DESK_ROUTES,
  ...PLAN_ROUTES,
  ...APPROVAL_ROUTES,
  ...FORECAST_ROUTES,
  ...MESSAGE_ROUTES,
  ...COLUMN_ROUTES,
  ...ARCHIVE_ROUTES,
  ...FLEET_ROUTES,
  ...COLLEAGUE_ROUTES,
];
