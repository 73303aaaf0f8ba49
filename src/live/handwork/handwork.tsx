import { ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { Handwork } from "../../report/views/bays/handwork.ts";
import { counted } from "../../report/wording.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";
import { SelectionPanel } from "./selection-panel.tsx";

const named = (ids: string[]): string => (ids.length === 1 ? `${ids[0]}` : counted(ids.length, "container"));

/** The page refuses only what no cell could change. Whether a cell will do is for the service to say. */
export function handworkOf(at: VoyageDesk): Handwork {
  const { status, obstacle, trials } = at;
  const handwork: Handwork = {
    obstacle({ loadCall }) {
      const call = status.calls[loadCall];
      if (obstacle) return obstacle;
      if (loadCall === ON_ARRIVAL) return "It was aboard on arrival, and a pin fixes only where a container is loaded.";
      return call?.state === "departed" ? `It was loaded at ${call.port}, which the ship has left.` : undefined;
    },
    pin(container, cell) {
      const title = cell === undefined ? `Release ${container}` : `Pin ${container} to ${cell}`;
      trials.tryChange(title, { update: "pin", container, cell });
    },
    move(containers, cell, onMoved) {
      trials.tryChange(`Move ${named(containers)} to ${cell}`, { update: "move", containers, cell }, onMoved);
    },
    roll(ids, onRolled) {
      trials.tryChange(`Roll ${named(ids)}`, { update: "delete", cargo: ids.map((id) => ({ id })) }, onRolled);
    },
    panel: obstacle ? undefined : (props) => <SelectionPanel {...props} {...at} handwork={handwork} />,
  };
  return handwork;
}
