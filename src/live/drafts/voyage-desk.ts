import type { Change, VoyageSetup, VoyageStatus } from "../../service/answers.ts";
import type { Desk } from "../desk/desk.ts";
import type { Trials } from "./trial.ts";

/** What the views of one voyage work with. */
export interface VoyageDesk {
  desk: Desk;
  status: VoyageStatus;
  /** Absent until the service has said. */
  setup?: VoyageSetup;
  /** The number of the plan that is on the page. */
  shown: number;
  /** Why nothing can be changed from here, if so. */
  obstacle?: string;
  trials: Trials;
}

/** Makes a change at once, with no draft. `done` says so to the user. */
export async function makeChange({ desk, status }: VoyageDesk, change: Change, done: string): Promise<undefined> {
  const { warnings = [] } = await desk.api.change(status.id, change);
  desk.tell({ tone: warnings.length > 0 ? "warn" : "good", text: done, details: warnings });
}
