import { writeBaplie } from "../../formats/edifact/write-baplie.ts";
import { writeMovins } from "../../formats/edifact/write-movins.ts";
import { writeTansta } from "../../formats/edifact/write-tansta.ts";
import { hasTanks } from "../../model/ballast.ts";
import { whyWithheld } from "../../model/forecast.ts";
import { callFileName } from "../../output/names.ts";
import type { BlobRef } from "../../store/blobs.ts";
import type { PlannedVoyage } from "../answers.ts";
import { found, RequestError } from "../errors.ts";
import type { Service } from "../service.ts";
import { headOf } from "../voyage/status.ts";
import { wholeNumber } from "./input.ts";
import { type ApiRequest, Download, PAGED, type Route } from "./route.ts";
import * as schemas from "./schemas.ts";

async function planBlob(service: Service, id: string, number?: string): Promise<BlobRef> {
  const head = await headOf(service, id);
  if (number === undefined) return found(head.plan, `plan for voyage ${id} yet`).blob;
  const filed = await service.log.plan(head, wholeNumber(number, "a plan's number"));
  return found(filed, `plan ${number} of voyage ${id}`).blob;
}

/** A plan goes out as it is stored, without being unpacked. */
export async function storedJson(service: Service, blob: BlobRef): Promise<Download> {
  return new Download(await service.blobs.getPacked(blob), { type: "application/json", gzipped: true });
}

async function answerPlan({ service, params: [id = "", number] }: ApiRequest): Promise<Download> {
  return storedJson(service, await planBlob(service, id, number));
}

async function answerFile({ service, params: [id = "", name = ""], query, now }: ApiRequest): Promise<Download> {
  const { voyage, plan } = await service.blobs.get<PlannedVoyage>(await planBlob(service, id, query.plan));
  const [, number, kind] = /^(\d+)(?:-.*)?\.(baplie|movins|tansta)\.edi$/.exec(name) ?? [];
  const call = Number(number) - 1;
  const { port } = found(plan.calls[call], `file ${name}: ask for one such as 01.baplie.edi or 01.movins.edi`);
  const withheld = whyWithheld(voyage, plan, call);
  if (withheld) throw new RequestError(409, withheld);
  const tansta = hasTanks(voyage.vessel) ? writeTansta : undefined;
  const write = kind === "tansta" ? tansta : kind === "baplie" ? writeBaplie : writeMovins;
  const text = found(write, `file ${name}: the vessel has no tanks`)(voyage, plan, call, new Date(now));
  return new Download(Buffer.from(text), {
    type: "application/edifact",
    fileName: callFileName(call, port, `${kind}.edi`),
  });
}

export const PLAN_ROUTES: Route[] = [
  {
    method: "GET",
    path: "/voyages/{id}/plan",
    summary: "The current plan, with the voyage as it saw it",
    gives: schemas.plannedVoyage,
    answer: answerPlan,
  },
  {
    method: "GET",
    path: "/voyages/{id}/plans",
    summary: "Every plan revision and the messages that caused it, newest first",
    query: PAGED,
    gives: schemas.pageOf(schemas.planRevision),
    answer: async ({ service, params: [id = ""], query }) => service.log.plans(await headOf(service, id), query.after),
  },
  {
    method: "GET",
    path: "/voyages/{id}/plans/{number}",
    summary: "One plan revision. `plan.changes` says what moved",
    gives: schemas.plannedVoyage,
    answer: answerPlan,
  },
  {
    method: "GET",
    path: "/voyages/{id}/files/{name}",
    summary: "A call's EDI, such as 01.baplie.edi, 01.movins.edi or 01.tansta.edi",
    query: { plan: "A plan's number; the current one if absent" },
    gives: "file",
    answer: answerFile,
  },
];
