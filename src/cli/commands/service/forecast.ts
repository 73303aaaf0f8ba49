import { Command, Option } from "commander";
import { type ForecastOffer, offerInWords } from "../../../model/plan/forecast.ts";
import { judgeStatus, receiptLine } from "../../display/show-status.ts";
import { formatTable } from "../../display/table.ts";
import { print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags {
  apply?: boolean;
  wait?: boolean;
  csv?: boolean;
}

function offerLines(offer: ForecastOffer): string[] {
  const rows = offer.cargo.map(({ from, to, type, count = 1, weightKg }) => [
    from,
    to,
    type,
    count,
    Math.round((count * weightKg) / 1000),
  ]);
  const table = formatTable(["From", "To", "Type", "Containers", "Tonnes"], rows);
  return [...(rows.length > 0 ? [table, ""] : []), offerInWords(offer)];
}

async function forecast(id: string, flags: Flags): Promise<void> {
  const client = await connect(flags);
  const offer = await client.forecastOffer(id);
  const { cargo } = offer;
  const receipt = flags.apply && cargo.length > 0 ? await client.desk.change(id, { update: "add", cargo }) : undefined;
  if (flags.csv) process.stdout.write((await import("../../../formats/sheet/write-load-list.ts")).loadListCsv(cargo));
  else if (flags.json) printJson({ ...offer, receipt });
  else print([...offerLines(offer), ...(receipt ? [receiptLine(receipt)] : [])].join("\n"));
  if (receipt && flags.wait) judgeStatus(await client.planned(id, receipt.revision));
}

export const command: Command = withServiceFlags(new Command("forecast"))
  .description("offer a forecast for a voyage on a service, from earlier voyages over the same ports")
  .argument("<id>", "a voyage's id")
  .option("--apply", "add it to the voyage")
  .option("--wait", "with --apply: return once a stored plan includes it")
  .addOption(new Option("--csv", "print it as a list to edit and send").conflicts(["json", "apply"]))
  .option("--json", "print JSON")
  .action(forecast);
