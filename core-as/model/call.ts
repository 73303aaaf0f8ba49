import { CallRecord } from "../boundary/records";

/** A terminal call, and the leg that follows it. The survey works out what is not in its record. */
export class Call extends CallRecord {
  /** The lifts that neighbouring bays can hold before they lengthen the stay. */
  craneShare: f64 = 0;
  /** From 0 to 1: how much it matters to waste no room on this leg. */
  tightness: f64 = 0;
  /** From 0 to 1: how much room she has to spare. */
  lightness: f64 = 0;
  /** How much the shape of the stow counts on this leg: 1 at an ordinary departure that loads. */
  attention: f64 = 0;
  /** How much it matters to keep room for cargo that is not known yet. */
  openness: f64 = 0;
  /** Whether it will load cargo that is not even forecast, and whether it loads before such a call. */
  isUnknown: bool = false;
  facesUnknown: bool = false;
  /** From 0 to 1: how much its balance counts although it is an outlook call. */
  foresight: f64 = 0;
  /** How many times more a free plug is worth here, for the reefers that such calls will bring. */
  plugScarcity: f64 = 0;
  /** The share of cargo that is expected to go further than this port. */
  shareBeyond: f64 = 0;
  /** Of all earlier legs together. */
  attentionBefore: f64 = 0;
  opennessBefore: f64 = 0;
}
