import type { ColumnPreview } from "../../model/cargo/column-mapping.ts";
import type { Caller } from "../../service/answers.ts";
import type { Api } from "./api.ts";
import type { Question } from "./dialog.tsx";
import type { Notice } from "./notices.tsx";

/** What the form for a new voyage opens with. */
export interface Beginning {
  files?: File[];
  ship?: string;
  /** The voyage before, and its ports. */
  after?: { id: string; ports: string[] };
}

export interface UnmappedList {
  file: File;
  preview: ColumnPreview;
  /** It is on its way to a voyage, and may go on unmapped. */
  isSent?: boolean;
}

/** What every part of the service's page works with. */
export interface Desk {
  api: Api;
  /** Absent until the service has said. */
  caller?: Caller;
  mayChange: boolean;
  /** Grows with each thing that the user does, so that lists need not wait for their next poll. */
  actions: number;
  /** Runs a request, and tells the user what came of it. `failure` begins the sentence if it throws. */
  act(failure: string, request: () => Promise<Notice | undefined>): void;
  /** Tells the user what has been done. */
  tell(notice: Notice): void;
  confirm(question: Question): Promise<boolean>;
  /** Asks what a list's columns hold. False if the user gives up. */
  mapColumns(list: UnmappedList): Promise<boolean>;
  /** Opens the form for a new voyage, or adds to the one that is open. */
  start(beginning: Beginning): void;
  isStarting: boolean;
}
