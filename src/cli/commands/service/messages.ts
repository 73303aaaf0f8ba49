import { Command, Option } from "commander";
import { minuteOf, receiptLine, showDelivery } from "../../display/show-status.ts";
import { note, print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags {
  retry?: string;
  dismiss?: string;
  voyage?: string;
}

async function messages(flags: Flags): Promise<void> {
  const client = await connect(flags);
  if (flags.retry) return showDelivery(await client.retryMessage(flags.retry, flags.voyage), flags.json);
  if (flags.dismiss) {
    await client.dismissMessage(flags.dismiss);
    return note(`Dismissed ${flags.dismiss}.`);
  }
  const kept = (await client.unaccepted()).filter(({ voyage }) => !flags.voyage || voyage === flags.voyage);
  if (flags.json) return printJson({ messages: kept });
  const lines = kept.map((message) => `${message.id}  ${minuteOf(message.receivedAt)}  ${receiptLine(message)}`);
  print(lines.join("\n") || "No message is waiting.");
}

export const command: Command = withServiceFlags(new Command("messages"))
  .description("list the messages that a service did not accept, or retry one")
  .option("--retry <message>", "try this message again")
  .addOption(new Option("--dismiss <message>", "take this message off the list").conflicts("retry"))
  .option("--voyage <id>", "list only this voyage's; with --retry, deliver to it")
  .option("--json", "print them as JSON")
  .action(messages);
