import type { Call } from "../../model/voyage/voyage.ts";
import { type Deployment, deploymentOf } from "./deployment.ts";
import { groupByBay, type Hoist } from "./hoists.ts";
import { finishOf } from "./timetable.ts";
import type { TimedHoist } from "./work-order.ts";
import { leastSeconds } from "./workload.ts";

export interface DeployedWork {
  deployment: Deployment;
  order: TimedHoist[];
}

/** Berth time ends with the last container, though a cover may still have to go back. */
export function berthSeconds({ order }: DeployedWork): number {
  return finishOf(order.filter(({ hoist }) => !hoist.cover));
}

/** Works the call with the fewest cranes that meet its `berthHours`; with all of them if none do, or it has no window. */
export function withFewestCranes(
  call: Call,
  hoists: Hoist[],
  work: (deployment: Deployment) => DeployedWork,
): DeployedWork {
  const available = call.cranes ?? 1;
  if (call.berthHours !== undefined) {
    const window = call.berthHours * 3600;
    const queues = groupByBay(hoists.filter(({ cover }) => !cover));
    for (let size = 1; size < available; size++) {
      const deployment = deploymentOf(call, size);
      if (Math.floor(leastSeconds(deployment, queues)) > window) continue;
      const trial = work(deployment);
      if (berthSeconds(trial) <= Math.round(window)) return trial;
    }
  }
  return work(deploymentOf(call, available));
}
