/** The voyage matrix: what is discharged and loaded at each call, by destination, and the room that is left. */

export interface Amount {
  containers: number;
  teu: number;
}

export interface Capacity {
  teu: number;
  plugs: number;
  /** What the stack limits and the hydrostatic table allow. Absent where neither binds. */
  tonnes?: number;
}

export interface MatrixStep {
  kind: "arrive" | "discharge" | "load";
  call: number;
  port: string;
  /** By call of discharge, with one more entry for cargo that stays aboard. For `arrive`, what is aboard. */
  to: Amount[];
  total: Amount;
  /** Of a loading: its part of all the containers loaded on the voyage, from 0 to 1. */
  share?: number;
  /** With all the call's cranes at work. Absent for a call without cranes. */
  hours?: number;
  /** After the step. `lostTeu` is an estimate of what out-of-gauge cargo takes besides its own cells. */
  aboard: Amount & { reefers: number; tonnes: number; lostTeu: number };
  /** After the step. Negative when overbooked. */
  freeTeu: number;
  /** The part of the capacity in use after the step. */
  fill: number;
}

/** A loading is risky when it goes further than cargo still aboard, which it could bury. Otherwise it is good. */
export interface Stretch {
  call: number;
  port: string;
  kind: "good" | "risky";
  message: string;
}

/** The leg that starts at `call` has more booked than the ship takes. */
export interface Overbooking {
  call: number;
  port: string;
  what: "slots" | "plugs" | "weight";
  /** TEU, plugs or tonnes. */
  booked: number;
  capacity: number;
  message: string;
}

export interface VoyageMatrix {
  ports: string[];
  capacity: Capacity;
  steps: MatrixStep[];
  stretches: Stretch[];
  overbooked: Overbooking[];
}
