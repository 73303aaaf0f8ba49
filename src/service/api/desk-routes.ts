import { z } from "zod";
import { LIMITS } from "../../model/limits.ts";
import { applyChange, applyUpdate, currentPlan, type Errand, setupOf, undo } from "../desk/changes.ts";
import { applyDraft, draftOf, makeDraft } from "../desk/drafts.ts";
import { changeSchema, readArrival } from "../desk/read-change.ts";
import * as desk from "./desk-schemas.ts";
import { bodyOf } from "./input.ts";
import { type ApiRequest, Download, type Route } from "./route.ts";
import * as schemas from "./schemas.ts";

function errandOf({ service, params: [voyage = ""], caller, now }: ApiRequest): Errand {
  return { service, voyage, by: caller.name, now };
}

export const DESK_ROUTES: Route[] = [
  {
    method: "GET",
    path: "/voyages/{id}/setup",
    summary: "The rotation, what is blocked or reserved, and what an undo would take back",
    gives: desk.voyageSetup,
    answer: ({ service, params: [id = ""] }) => service.logbooks.use(id, setupOf),
  },
  {
    method: "POST",
    path: "/voyages/{id}/changes",
    summary: "Apply a JSON update, or move or swap a block. 409 says why not. With a `reference`, a repeat counts once",
    takes: changeSchema,
    gives: schemas.acceptance,
    answer: (request) => applyChange(errandOf(request), bodyOf(request, z.record(z.string(), z.unknown()))),
  },
  {
    method: "POST",
    path: "/voyages/{id}/pins",
    summary: "Pin a container to a cell, or with no cell release it. 409 names the rule that a pin would break",
    takes: schemas.pinRequest,
    gives: schemas.acceptance,
    answer: (request) => applyUpdate(errandOf(request), { kind: "pin", ...bodyOf(request, schemas.pinRequest) }),
  },
  {
    method: "PUT",
    path: "/voyages/{id}/arrival",
    summary: "Replace the bay plan with which the ship arrives at her first call",
    query: { name: "The file's name", reference: "Of your own choice: a repeat with the same one counts once" },
    takes: "file",
    gives: schemas.acceptance,
    async answer(request) {
      const errand = errandOf(request);
      const name = (request.query.name || "the request").slice(-LIMITS.nameLength);
      const { update, warnings } = await readArrival(
        request.body,
        name,
        (await currentPlan(errand)).voyage,
        request.service.reading,
      );
      return { ...(await applyUpdate(errand, update, request.query.reference)), warnings };
    },
  },
  {
    method: "POST",
    path: "/voyages/{id}/undo",
    summary: "Take back the latest change not yet taken back, as a new revision",
    takes: desk.undoRequest,
    gives: schemas.acceptance,
    answer: (request) => undo(errandOf(request), bodyOf(request, desk.undoRequest, {}).revision),
  },
  {
    method: "POST",
    path: "/voyages/{id}/drafts",
    summary: "Plan the voyage as if these files or changes had come, or after an undo. The voyage does not change",
    takes: desk.draftRequest,
    gives: desk.draftAnswer,
    answer: (request) => makeDraft(errandOf(request), bodyOf(request, desk.draftRequest), request.msLeft),
  },
  {
    method: "GET",
    path: "/voyages/{id}/drafts/{draft}/plan",
    summary: "A draft's plan, with the voyage as it would be",
    gives: schemas.plannedVoyage,
    async answer(request) {
      const { planned } = await draftOf(errandOf(request), request.params[1] ?? "");
      const packed = await request.service.drafts.blobs.getPacked(planned);
      return new Download(packed, { type: "application/json", gzipped: true });
    },
  },
  {
    method: "POST",
    path: "/voyages/{id}/drafts/{draft}/apply",
    summary: "Apply a draft. 409 if the voyage has changed since",
    query: { anyway: "`true` applies it to the voyage as it is now, and plans that anew" },
    gives: schemas.delivery,
    answer: (request) => applyDraft(errandOf(request), request.params[1] ?? "", request.query.anyway === "true"),
  },
];
