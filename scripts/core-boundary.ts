// Makes the core's side of the WASM boundary from the description that the planner uses.
import { CONSTANTS, INPUT, OUTPUT } from "../src/planning/boundary/records.ts";
import { END_TAG, type FieldKind, tagOf } from "../src/planning/boundary/wire.ts";

/** `suffix` names its reader and writer in core-as/boundary/wire.ts. */
const KINDS: Record<FieldKind, { type: string; empty: string; suffix: string }> = {
  int: { type: "i32", empty: "0", suffix: "Int" },
  real: { type: "f64", empty: "0", suffix: "Real" },
  flag: { type: "bool", empty: "false", suffix: "Flag" },
  text: { type: "string", empty: '""', suffix: "Text" },
  ints: { type: "Ints", empty: "ints(0)", suffix: "Ints" },
  reals: { type: "Floats", empty: "floats(0)", suffix: "Reals" },
};

function recordClass(name: string, fields: Record<string, FieldKind>, way: "read" | "write"): string {
  const all = Object.entries(fields).map(([field, kind]) => ({ field, ...KINDS[kind] }));
  const body =
    way === "read"
      ? all.map(({ field, suffix }) => `this.${field} = wire.read${suffix}();`)
      : [`wire.writeInt(${tagOf(name)});`, ...all.map(({ field, suffix }) => `wire.write${suffix}(this.${field});`)];
  return [
    `export class ${name}Record {`,
    ...(way === "read" ? [`  static readonly TAG: i32 = ${tagOf(name)};`] : []),
    ...all.map(({ field, type, empty }) => `  ${field}: ${type} = ${empty};`),
    "",
    `  ${way}(): void {`,
    ...body.map((line) => `    ${line}`),
    "  }",
    "}",
    "",
  ].join("\n");
}

export function boundarySource(): string {
  return [
    "// Made by the build from src/planning/boundary/records.ts, which explains each field. Edit that file.",
    'import { Floats, floats, Ints, ints } from "../support/arrays";',
    'import * as wire from "./wire";',
    "",
    ...Object.entries({ END_TAG, ...CONSTANTS }).map(([name, value]) => `export const ${name} = ${value};`),
    "",
    ...Object.entries(INPUT).map(([name, fields]) => recordClass(name, fields, "read")),
    ...Object.entries(OUTPUT).map(([name, fields]) => recordClass(name, fields, "write")),
  ].join("\n");
}
