import type { CargoMessage } from "../../model/cargo/message.ts";
import { quoted, type Warnings } from "../warnings.ts";
import { readBayPlan } from "./bay-plan.ts";
import { readEquipmentList } from "./equipment-list.ts";
import { type Envelope, envelopesOf } from "./interchange.ts";
import { readTankStatus } from "./tank-status.ts";
import { tokenize } from "./tokenize.ts";

const BAY_PLANS = ["baplie", "movins"] as const;
const LISTS = ["coprar", "coarri", "coparn", "vermas", "iftmbf", "iftmbc"] as const;

function readMessage(envelope: Envelope, warnings: Warnings): CargoMessage {
  const type = envelope.unh.value(2);
  const bayPlan = BAY_PLANS.find((kind) => kind === type.toLowerCase());
  if (bayPlan) return readBayPlan(bayPlan, envelope, warnings);
  const list = LISTS.find((kind) => kind === type.toLowerCase());
  if (list) return readEquipmentList(list, envelope, warnings);
  if (type.toLowerCase() === "tansta") return readTankStatus(envelope, warnings);
  const known = [...BAY_PLANS, ...LISTS, "tansta"].join(", ").toUpperCase();
  return envelope.unh.refuse(`expected one of ${known}, found ${quoted(type)}`);
}

export function readEdifact(text: string, warnings: Warnings): CargoMessage[] {
  return envelopesOf(tokenize(text, warnings), warnings).map((envelope) => readMessage(envelope, warnings));
}
