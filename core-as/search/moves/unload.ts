import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { chance } from "../../support/random";
import { mateOf } from "../pick";

/** A container is left ashore, for the sake of a rule or to be loaded better later. */
export function unload(edit: Edit, stint: Stint): bool {
  if (stint.stack === quay || !stint.box.first.isMovable()) return false;
  const mate = chance(50) ? mateOf(stint) : null;
  edit.unload(stint.box);
  if (mate !== null && mate.box.first.isMovable()) edit.unload(mate.box);
  return true;
}
