import { forecastFigures, whyWithheld } from "../../model/plan/forecast.ts";
import { manifestOf } from "../../model/voyage/container.ts";
import { callDocuments } from "../../output/call-documents.ts";
import type { BlobRef } from "../../store/blobs.ts";
import type { CallFile, Page, PlannedVoyage } from "../answers.ts";
import { planOf } from "../approval/approvals.ts";
import { roomLeft } from "../desk/room.ts";
import { found, RequestError } from "../errors.ts";
import type { Service } from "../service.ts";
import { headOf } from "../voyage/status.ts";
import * as desk from "./desk-schemas.ts";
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

export const OF_PLAN = { plan: "A plan's number; the current one if absent" };

async function askedPlan({ service, params: [id = ""], query }: ApiRequest): Promise<PlannedVoyage> {
  const number = query.plan === undefined ? undefined : wholeNumber(query.plan, "a plan's number");
  return planOf(service, await headOf(service, id), number);
}

async function listFiles(request: ApiRequest): Promise<Page<CallFile>> {
  const { voyage, plan } = await askedPlan(request);
  const [manifest, forecast] = [manifestOf(voyage), forecastFigures(voyage, plan.calls)];
  const items = plan.calls.flatMap(({ port }, call) => {
    const documents = forecast[call]?.aboard ? [] : callDocuments(voyage, plan, call, new Date(request.now), manifest);
    return documents.map(({ kind, name, fileName }) => ({ call: call + 1, port, kind, name, fileName }));
  });
  return { items };
}

async function answerFile(request: ApiRequest): Promise<Download> {
  const { voyage, plan } = await askedPlan(request);
  const [, name = ""] = request.params;
  const [, number, ending] = /^(\d+)(?:-.*)?(\.[\w-]+\.\w+)$/.exec(name) ?? [];
  const call = Number(number) - 1;
  found(plan.calls[call], `file ${name}: ask for one such as 01.baplie.edi or 01.movins.edi`);
  const withheld = whyWithheld(voyage, plan, call);
  if (withheld) throw new RequestError(409, withheld);
  const documents = callDocuments(voyage, plan, call, new Date(request.now));
  const document = documents.find((one) => ending && one.name.endsWith(ending));
  const { write, type, fileName } = found(
    document,
    `file ${name}: that call has ${documents.map((one) => one.name).join(", ")}`,
  );
  return new Download(Buffer.from(write()), { type, fileName });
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
    path: "/voyages/{id}/room",
    summary: "The TEU, tonnes and plugs that are free on each leg, at most",
    query: OF_PLAN,
    gives: schemas.pageOf(desk.legRoom),
    answer: async (request) => ({ items: roomLeft(await askedPlan(request)) }),
  },
  {
    method: "GET",
    path: "/voyages/{id}/files",
    summary: "Each call's EDI and crane lists",
    query: OF_PLAN,
    gives: schemas.pageOf(desk.callFile),
    answer: listFiles,
  },
  {
    method: "GET",
    path: "/voyages/{id}/files/{name}",
    summary: "One of those files, such as 01.baplie.edi, 01.movins.edi, 01.tansta.edi or 01.crane-2.csv",
    query: OF_PLAN,
    gives: "file",
    answer: answerFile,
  },
];
