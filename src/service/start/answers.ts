/** The JSON of starting a voyage from a planner's own files. Types alone, so a browser can use them. */
import type { PresetName } from "../../model/cost-terms.ts";
import type { Call, Rules } from "../../model/voyage/voyage.ts";

/** What a voyage is made from. */
export interface Sources {
  /** A ship profile, bay plans and load lists: each file's name, and its content in base64. */
  files?: Record<string, string>;
  /** A kept ship's id, where the files do not tell. */
  ship?: string;
  /** The voyage before, which gives the ship, her settings and what is aboard. */
  after?: string;
  /** The call of that voyage that she leaves, from 1. The last, if absent. */
  afterCall?: number;
}

export interface Preferences extends Pick<Rules, "maxCargoTcg" | "pairedTwenties" | "lighterOnTop"> {
  preset?: PresetName;
}

/** What no file says for certain, and the planner settles. */
export interface Particulars {
  id: string;
  shipName?: string;
  voyageNumber?: string;
  callSign?: string;
  imo?: string;
  calls: Call[];
  preferences?: Preferences;
}

/** What it leaves out of the particulars is as proposed. */
export type StartRequest = Sources & Partial<Particulars>;

export interface FileUse {
  name: string;
  /** `more cells`: an older bay plan, from which an inferred ship learns. */
  use: "profile" | "arrival" | "load list" | "more cells" | "tanks" | "substances" | "none";
  containers?: number;
  /** Why it is not used. */
  reason?: string;
}

export interface PortCargo {
  port: string;
  discharge: number;
  load: number;
}

export interface Proposal extends Particulars {
  profile?: { from: "file" | "kept ship" | "voyage before" | "bay plans"; ship?: string };
  files: FileUse[];
  aboard: number;
  ballastTonnes?: number;
  /** Containers by port, whether the rotation has that port or not. */
  cargo: PortCargo[];
  /** Why no voyage can start from these sources. */
  problem?: string;
  warnings: string[];
}

/** What a file is, before it is sent. */
export interface Recognition {
  kind: "profile" | "bay plan" | "messages" | "other";
  /** The voyages under way that its messages would go to. */
  voyages: string[];
  /** It names no ship or voyage, as a spreadsheet may not. */
  unaddressed?: boolean;
  /** Of a bay plan: the port that she leaves, and the one that she is bound for. */
  port?: string;
  nextPort?: string;
}
