import type { Api } from "./api.ts";
import type { Notice } from "./notices.tsx";

/** What every part of the service's page works with. */
export interface Desk {
  api: Api;
  /** Grows with each thing that the user does, so that lists need not wait for their next poll. */
  actions: number;
  /** Runs a request, and tells the user what came of it. `failure` begins the sentence if it throws. */
  act(failure: string, request: () => Promise<Notice | undefined>): void;
  sendFiles(files: File[]): void;
}
