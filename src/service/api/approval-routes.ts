import { approve, sinceApproval } from "../approval/approvals.ts";
import { headOf } from "../voyage/status.ts";
import * as desk from "./desk-schemas.ts";
import { bodyOf, wholeNumber } from "./input.ts";
import type { Route } from "./route.ts";

const callNumber = (text: string | undefined): number => wholeNumber(text, "a call's number");

export const APPROVAL_ROUTES: Route[] = [
  {
    method: "POST",
    path: "/voyages/{id}/calls/{call}/approve",
    summary: "Approve the current plan for a call, from 1, and send its files to the outbox",
    takes: desk.approvalRequest,
    gives: desk.approvalAnswer,
    answer(request) {
      const {
        service,
        params: [voyage = "", call],
        caller,
        now,
      } = request;
      return approve(
        service,
        { voyage, call: callNumber(call), caller, now },
        bodyOf(request, desk.approvalRequest, {}),
      );
    },
  },
  {
    method: "GET",
    path: "/voyages/{id}/calls/{call}/changes",
    summary: "How the current plan for a call differs from the approved one",
    gives: desk.sinceApproval,
    answer: async ({ service, params: [id = "", call] }) =>
      sinceApproval(service, await headOf(service, id), callNumber(call)),
  },
];
