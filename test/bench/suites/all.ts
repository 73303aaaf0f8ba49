import type { Suite } from "../suite.ts";
import { classic } from "./classic.ts";
import { drafts } from "./drafts.ts";
import { larsenPacino } from "./larsen-pacino.ts";
import { generated, liner } from "./liner.ts";
import { loadLists } from "./load-lists.ts";
import { longBeach } from "./long-beach.ts";
import { portable } from "./portable.ts";
import { replan } from "./replan.ts";
import { report } from "./report.ts";
import { memory, quick, scaling } from "./resources.ts";
import { rolling } from "./rolling.ts";
import { seaworthy, singapore } from "./seaworthy.ts";
import { idleLimit, shiftSetI, shiftSetII } from "./shift.ts";
import { specialCargo, twinLift } from "./special-cargo.ts";
import { timeLimit } from "./time-limit.ts";

export const SUITES: Suite[] = [
  shiftSetII,
  shiftSetI,
  idleLimit,
  longBeach,
  liner,
  seaworthy,
  singapore,
  rolling,
  larsenPacino,
  loadLists,
  classic,
  replan,
  drafts,
  portable,
  twinLift,
  specialCargo,
  timeLimit,
  memory,
  quick,
  scaling,
  report,
  generated,
];
