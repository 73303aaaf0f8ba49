import { addColleague, listColleagues, revokeColleague } from "../desk/colleagues.ts";
import * as desk from "./desk-schemas.ts";
import { bodyOf } from "./input.ts";
import type { Route } from "./route.ts";
import * as schemas from "./schemas.ts";

export const COLLEAGUE_ROUTES: Route[] = [
  {
    method: "GET",
    path: "/me",
    summary: "Who the caller is",
    gives: desk.caller,
    answer: async ({ caller }) => caller,
  },
  {
    method: "GET",
    path: "/colleagues",
    summary: "Those who hold a named token. This and the next two need the service's own token",
    gives: schemas.pageOf(desk.colleague),
    answer: async ({ service, caller }) => ({ items: await listColleagues(service, caller) }),
  },
  {
    method: "POST",
    path: "/colleagues",
    summary: "Make a token for a planner or a viewer. It is shown this once",
    takes: desk.colleagueRequest,
    gives: desk.newColleague,
    answer(request) {
      const createdAt = new Date(request.now).toISOString();
      return addColleague(request.service, request.caller, { ...bodyOf(request, desk.colleagueRequest), createdAt });
    },
  },
  {
    method: "DELETE",
    path: "/colleagues/{name}",
    summary: "Revoke a token",
    gives: schemas.nothing,
    answer: ({ service, caller, params: [name = ""] }) => revokeColleague(service, caller, name),
  },
];
