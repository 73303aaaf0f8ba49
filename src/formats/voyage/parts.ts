import type { CargoMessage } from "../../model/cargo/message.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import type { Call, Rules } from "../../model/voyage/voyage.ts";
import { respellMessages } from "../consistency/ports.ts";
import { type Document, described, isCargoDocument } from "../document.ts";
import { parseJson } from "../json/parse.ts";
import { validate } from "../json/validate.ts";
import { segregationSchema } from "../json/voyage.ts";
import { located } from "../located.ts";
import { type ReadOptions, readDocument } from "../read-document.ts";
import { readSubstances } from "../sheet/substances.ts";
import { decodeText } from "../text.ts";
import { grouped, Warnings } from "../warnings.ts";

export interface NamedFile {
  /** What messages call it. */
  name: string;
  bytes: Uint8Array;
}

/** Finds a file by the path that the voyage file gives for it. */
export type OpenFile = (path: string) => Promise<NamedFile>;

/** The files that one voyage file names, and their warnings. */
export class Parts {
  readonly warnings: string[] = [];
  #opened = { files: 0, bytes: 0 };

  constructor(
    private readonly file: string,
    private readonly calls: Call[],
    private readonly openFile: OpenFile,
    private readonly options: ReadOptions,
  ) {}

  async vessel(path: string): Promise<{ vessel: Vessel; namesClass?: boolean }> {
    const { name, document } = await this.read(path, "vessel");
    if (document.kind === "vessel") return document;
    const advice = document.kind === "baplie" ? ': "stowplan init" infers a vessel from a bay plan' : "";
    throw this.refusal("vessel", `${name} is ${described(document)}, not a ship profile${advice}`);
  }

  /** Runs `use` on a file's messages, so that what it refuses or warns of names that file. */
  async messages<T>(path: string, place: string, use: (messages: CargoMessage[], warnings: Warnings) => T): Promise<T> {
    const { name, document } = await this.read(path, place);
    const wanted = place === "ballast" ? "tanks" : "cargo";
    if (!isCargoDocument(document) || (document.kind === "tansta") !== (wanted === "tanks")) {
      throw this.refusal(place, `${name} is ${described(document)}, and lists no ${wanted}`);
    }
    respellMessages(document.messages, this.calls);
    const warnings = new Warnings(name);
    const result = located({ file: name }, () => use(document.messages, warnings));
    this.warnings.push(...warnings.list());
    return result;
  }

  async segregation(path: string): Promise<Rules["segregation"]> {
    const { name, bytes } = await this.open(path, "rules.segregation");
    return validate(segregationSchema, parseJson(decodeText(bytes, new Warnings(name)), name), name);
  }

  async substances(path: string): Promise<Rules["substances"]> {
    const { name, bytes } = await this.open(path, "rules.substances");
    const warnings = new Warnings(name);
    const substances = await readSubstances(bytes, warnings);
    this.warnings.push(...warnings.list());
    return substances;
  }

  private async read(path: string, place: string): Promise<{ name: string; document: Document }> {
    const { name, bytes } = await this.open(path, place);
    const document = await readDocument(bytes, name, this.options);
    this.warnings.push(...document.warnings);
    return { name, document };
  }

  private async open(path: string, place: string): Promise<NamedFile> {
    const named = await this.openFile(path).catch((error) => {
      throw error instanceof InputError ? this.refusal(place, error.message) : error;
    });
    this.#opened = { files: this.#opened.files + 1, bytes: this.#opened.bytes + named.bytes.length };
    if (this.#opened.files > LIMITS.files || this.#opened.bytes > LIMITS.fileBytes) {
      const limit = `${grouped(LIMITS.files)} files or ${LIMITS.fileBytes / 2 ** 20} MB in all`;
      throw this.refusal(place, `the voyage names more than the limit of ${limit}`);
    }
    return named;
  }

  private refusal(place: string, reason: string): InputError {
    return new InputError(reason, { file: this.file, place });
  }
}
