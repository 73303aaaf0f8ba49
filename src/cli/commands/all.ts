import type { Command } from "commander";
import { approveCommand, changesCommand } from "./desk/approve.ts";
import { command as arrival } from "./desk/arrival.ts";
import { command as colleagues } from "./desk/colleagues.ts";
import { command as mark } from "./desk/mark.ts";
import { command as room } from "./desk/room.ts";
import { command as undo } from "./desk/undo.ts";
import { applyCommand, whatIfCommand } from "./desk/what-if.ts";
import { command as columns } from "./files/columns.ts";
import { command as example } from "./files/example.ts";
import { command as fitLashing } from "./files/fit-lashing.ts";
import { command as hydrostatics } from "./files/hydrostatics.ts";
import { command as init } from "./files/init.ts";
import { command as inspect } from "./files/inspect.ts";
import { command as loadList } from "./files/load-list.ts";
import { command as schema } from "./files/schema.ts";
import { command as check } from "./planning/check.ts";
import { command as compare } from "./planning/compare.ts";
import { command as fragility } from "./planning/fragility.ts";
import { command as matrix } from "./planning/matrix.ts";
import { command as plan } from "./planning/plan.ts";
import { command as report } from "./planning/report.ts";
import { command as backup } from "./service/backup.ts";
import { command as cancel } from "./service/cancel.ts";
import { command as exportVoyage } from "./service/export.ts";
import { command as fetchPlan } from "./service/fetch.ts";
import { command as fleet } from "./service/fleet.ts";
import { command as forecast } from "./service/forecast.ts";
import { command as importVoyage } from "./service/import.ts";
import { command as messages } from "./service/messages.ts";
import { command as pin } from "./service/pin.ts";
import { command as remove } from "./service/remove.ts";
import { command as retry } from "./service/retry.ts";
import { command as run } from "./service/run.ts";
import { command as send } from "./service/send.ts";
import { command as serve } from "./service/serve.ts";
import { nextCommand, shipsCommand, startCommand } from "./service/start.ts";
import { command as status } from "./service/status.ts";
import { command as submit } from "./service/submit.ts";
import { command as ui } from "./service/ui.ts";

// In the order of the help. Each imports its heavy modules inside its action, so that the program starts fast.
export const COMMANDS: Command[] = [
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
