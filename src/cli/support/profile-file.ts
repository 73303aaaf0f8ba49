import { described, type VesselDocument } from "../../formats/document.ts";
import { InputError } from "../../model/errors.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import { writeNewFiles } from "./new-files.ts";

export async function loadProfile(file: string): Promise<VesselDocument> {
  const { loadDocument } = await import("../../formats/read-document.ts");
  const document = await loadDocument(file);
  if (document.kind !== "vessel") throw new InputError(`this is ${described(document)}, not a ship profile`, { file });
  return document;
}

export async function writeProfile(path: string, vessel: Vessel, force?: boolean): Promise<void> {
  const { writeJson } = await import("../../formats/json/write.ts");
  writeNewFiles([[path, writeJson({ format: 1, ...vessel })]], force);
}
