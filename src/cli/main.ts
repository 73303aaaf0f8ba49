#!/usr/bin/env node
import { Command } from "commander";
import { approveCommand, changesCommand } from "./commands/desk/approve.ts";
import { command as arrival } from "./commands/desk/arrival.ts";
import { command as colleagues } from "./commands/desk/colleagues.ts";
import { command as mark } from "./commands/desk/mark.ts";
import { command as room } from "./commands/desk/room.ts";
import { command as undo } from "./commands/desk/undo.ts";
import { applyCommand, whatIfCommand } from "./commands/desk/what-if.ts";
import { command as columns } from "./commands/files/columns.ts";
import { command as example } from "./commands/files/example.ts";
import { command as fitLashing } from "./commands/files/fit-lashing.ts";
import { command as hydrostatics } from "./commands/files/hydrostatics.ts";
import { command as init } from "./commands/files/init.ts";
import { command as inspect } from "./commands/files/inspect.ts";
import { command as loadList } from "./commands/files/load-list.ts";
import { command as schema } from "./commands/files/schema.ts";
import { command as check } from "./commands/planning/check.ts";
import { command as compare } from "./commands/planning/compare.ts";
import { command as fragility } from "./commands/planning/fragility.ts";
import { command as matrix } from "./commands/planning/matrix.ts";
import { command as plan } from "./commands/planning/plan.ts";
import { command as report } from "./commands/planning/report.ts";
import { command as backup } from "./commands/service/backup.ts";
import { command as cancel } from "./commands/service/cancel.ts";
import { command as exportVoyage } from "./commands/service/export.ts";
import { command as fetchPlan } from "./commands/service/fetch.ts";
import { command as fleet } from "./commands/service/fleet.ts";
import { command as forecast } from "./commands/service/forecast.ts";
import { command as importVoyage } from "./commands/service/import.ts";
import { command as messages } from "./commands/service/messages.ts";
import { command as pin } from "./commands/service/pin.ts";
import { command as remove } from "./commands/service/remove.ts";
import { command as retry } from "./commands/service/retry.ts";
import { command as run } from "./commands/service/run.ts";
import { command as send } from "./commands/service/send.ts";
import { command as serve } from "./commands/service/serve.ts";
import { nextCommand, shipsCommand, startCommand } from "./commands/service/start.ts";
import { command as status } from "./commands/service/status.ts";
import { command as submit } from "./commands/service/submit.ts";
import { command as ui } from "./commands/service/ui.ts";
import { ignoreClosedPipes, reportFailure } from "./display/exit.ts";
import { packageVersion } from "./version.ts";

// In the order of the help. Each imports its heavy modules inside its action, so that the program starts fast.
const COMMANDS: Command[] = [
  plan,
  check,
  report,
  matrix,
  compare,
  fragility,
  inspect,
  init,
  hydrostatics,
  fitLashing,
  loadList,
  columns,
  example,
  schema,
  run,
  fleet,
  serve,
  submit,
  startCommand,
  nextCommand,
  shipsCommand,
  send,
  status,
  fetchPlan,
  room,
  forecast,
  whatIfCommand,
  applyCommand,
  pin,
  arrival,
  mark,
  undo,
  approveCommand,
  changesCommand,
  colleagues,
  messages,
  cancel,
  retry,
  exportVoyage,
  importVoyage,
  remove,
  backup,
  ui,
];

const program = new Command("stowplan")
  .description("Plans the stowage of a container ship over its whole rotation.")
  .version(packageVersion())
  .exitOverride();
for (const command of COMMANDS) program.addCommand(command.exitOverride());

ignoreClosedPipes();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
