import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** One of the data folder's independent tools, such as "rolling". They are called where they lie. */
export function toolIn(folder: string, name: string) {
  return import(pathToFileURL(join(folder, "tools", `${name}.mjs`)).href);
}
