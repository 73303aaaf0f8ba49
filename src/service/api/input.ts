/** Reading what a request carries. Nothing here opens a path or a URL. */

import { z } from "zod";
import { isRecord, parseJson } from "../../formats/json/parse.ts";
import { searchSettingsSchema } from "../../formats/json/search-settings.ts";
import { validate } from "../../formats/json/validate.ts";
import { parseVoyage, voyageSchema } from "../../formats/json/voyage.ts";
import { decodeText } from "../../formats/text.ts";
import { loadVoyageFrom } from "../../formats/voyage-file.ts";
import { Warnings } from "../../formats/warnings.ts";
import { PRESET_NAMES } from "../../model/cost-terms.ts";
import { InputError } from "../../model/errors.ts";
import { STRATEGIES } from "../../model/plan/plan.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { ApiRequest } from "./route.ts";
import { voyageUpload } from "./schemas.ts";

const BODY = "the request";

export const VOYAGE_BODY = z.union([voyageSchema, voyageUpload]);

export const SEARCH_QUERY = {
  timeLimit: "Seconds for one search",
  iterations: "Stop each search after this many",
  seed: "For the search's random choices",
  threads: "Searches to run side by side",
  strategy: STRATEGIES.join(", "),
  preset: `In place of the voyage's own: ${PRESET_NAMES.join(", ")}`,
};

// A function's own time bounds its search, so any time limit may be asked for.
const settingsSchema = searchSettingsSchema.extend({ timeLimit: z.coerce.number().positive().optional() });

export function settingsOf({ query }: ApiRequest): SearchSettings {
  return validate(settingsSchema, query, "the query");
}

export function wholeNumber(text: string | undefined, what: string): number {
  if (text !== undefined && /^\d{1,9}$/.test(text)) return Number(text);
  throw new InputError(`${what} must be a whole number`);
}

function jsonOf({ body }: ApiRequest, file: string): unknown {
  return parseJson(decodeText(body, new Warnings(file)), file);
}

/** With `ifEmpty`, the request may come without a body. */
export function bodyOf<Body>(request: ApiRequest, schema: z.ZodType<Body>, ifEmpty?: Body): Body {
  if (ifEmpty && request.body.length === 0) return ifEmpty;
  return validate(schema, jsonOf(request, BODY), BODY, new Warnings(BODY));
}

export async function voyageOf(request: ApiRequest, file = BODY): Promise<{ voyage: Voyage; warnings: string[] }> {
  const json = jsonOf(request, file);
  if (!isRecord(json) || !("voyageFile" in json)) return parseVoyage(json, file);
  const { voyageFile, files } = validate(voyageUpload, json, file);
  const decoded = Object.entries(files).map(([name, base64]) => [name, Buffer.from(base64, "base64")] as const);
  return loadVoyageFrom(voyageFile, new Map(decoded), request.service.reading);
}
