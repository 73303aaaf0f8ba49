import { Argument, Command } from "commander";
import type { SchemaName } from "../../../formats/json/schemas.ts";
import { printJson } from "../../display/terminal.ts";

const NAMES: SchemaName[] = ["voyage", "vessel", "plan"];

async function schema(name: SchemaName): Promise<void> {
  const { jsonSchema } = await import("../../../formats/json/schemas.ts");
  printJson(jsonSchema(name));
}

export const command: Command = new Command("schema")
  .description("print the JSON Schema of a voyage, vessel or plan file")
  .addArgument(new Argument("<kind>", "the kind of file").choices(NAMES))
  .option("--json", "accepted as in other commands: a schema is always JSON")
  .action(schema);
