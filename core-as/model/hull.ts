import { HullRecord, HydrostaticRowRecord, SectionRecord, TankRecord } from "../boundary/records";
import { List } from "../support/list";

/** The limits on balance and stability. With no sections, only those on the cargo's own centre apply. */
export class Hull extends HullRecord {
  /** From the bow. */
  readonly sections: List<SectionRecord> = new List<SectionRecord>();
  /** By rising displacement. */
  readonly table: List<HydrostaticRowRecord> = new List<HydrostaticRowRecord>();
  readonly tanks: List<TankRecord> = new List<TankRecord>();

  hasLimits(): bool {
    return this.sections.length > 0 || isFinite(this.maxCargoTcg) || isFinite(this.minCargoLcg);
  }
}
