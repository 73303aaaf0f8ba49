import { ON_ARRIVAL } from "../../model/container.ts";
import type { Pinning } from "../../report/views/focus.ts";
import type { VoyageStatus } from "../../service/answers.ts";
import type { Desk } from "../desk/desk.ts";

/** The page refuses only what no cell could change. Whether a cell will do is for the service to say. */
export function pinningOf(desk: Desk, status: VoyageStatus, isCurrentPlan: boolean): Pinning {
  return {
    obstacle({ loadCall }) {
      const call = status.calls[loadCall];
      if (status.state !== "active") return `No pins: the voyage is ${status.state}.`;
      if (!isCurrentPlan) return "Pins are set on the current plan, and this is an earlier one.";
      if (loadCall === ON_ARRIVAL) return "It was aboard on arrival, and a pin fixes only where a container is loaded.";
      if (call?.state === "berthed" || call?.state === "departed") return `The plan for ${call.port} is frozen.`;
      return undefined;
    },
    pin(container, cell) {
      const failure = cell === undefined ? `${container} is not released` : `${container} is not pinned to ${cell}`;
      desk.act(failure, async () => {
        const receipt = await desk.api.pin(status.id, { container, cell });
        if ("reason" in receipt) throw new Error(receipt.reason);
        return { tone: "good", text: `${container} is ${cell === undefined ? "released" : `pinned to ${cell}`}.` };
      });
    },
  };
}
