/** Where a row's cargo joins and leaves this ship, and where it comes from and goes to beyond her. */
import type { MessageEntry } from "../../model/cargo/message.ts";
import { readCode, readPort } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import type { Field } from "./columns.ts";
import type { ListRow } from "./row.ts";

const LOCODE = /^[A-Z]{2}[A-Z2-9]{3}$/;

function portIn(row: ListRow, field: Field, warnings: Warnings): string | undefined {
  const [port, ...others] = row.texts(field).flatMap((text) => readPort(text) ?? []);
  if (port && LOCODE.test(port) && others.some((other) => other !== port && LOCODE.test(other))) {
    const titles = row.filled(field).map(({ title }) => title);
    warnings.add(`the columns ${titles.join(" and ")} give different ports, and the first is used`, row.place);
  }
  return port;
}

export function readPorts(
  row: ListRow,
  warnings: Warnings,
): Pick<MessageEntry, "from" | "to" | "origin" | "destination"> {
  const port = (field: Field): string | undefined => portIn(row, field, warnings);
  const [pol, pod] = [port("from"), port("to")];
  const [hasFrom, hasTo] = [row.hasColumn("from", "shipFrom"), row.hasColumn("to", "shipTo")];
  const from = port("shipFrom") ?? (hasFrom ? pol : port("origin"));
  const last = hasTo ? pod : port("destination");
  // Cargo that is transhipped where it loads has that behind it.
  const via = port("via")?.match(LOCODE)?.[0];
  const isAhead = via !== undefined && via !== from && via !== last && !port("shipTo");
  if (isAhead) warnings.add("cargo with a transhipment port is taken to leave this ship there", row.place);
  const to = port("shipTo") ?? (isAhead ? via : last);
  // Beside SPOL and SPOD, POL and POD are the ends of the whole journey.
  return {
    from,
    to,
    origin: (hasFrom ? readCode(row.text("origin")) : undefined) ?? (port("shipFrom") && pol),
    destination:
      (hasTo ? readCode(row.text("destination")) : undefined) ?? (isAhead || port("shipTo") ? last : undefined),
  };
}
