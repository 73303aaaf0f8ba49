import type { JSX } from "preact";
import type { ViewProps } from "../focus.ts";
import { Departures, whyUnjudged } from "./departures.tsx";
import { HullLoads } from "./hull-loads.tsx";
import { LashingLoads } from "./lashing-loads.tsx";
import { RightingLever } from "./righting-lever.tsx";
import { Tanks } from "./tanks.tsx";

export function StabilityView({ sailing, focus }: ViewProps): JSX.Element {
  const { voyage, plan } = sailing;
  const index = focus.moment.call;
  const call = plan.calls[index];
  const excuse = call && whyUnjudged(sailing, call);
  const stability = call?.figures.stability;
  const { sections, angles } = voyage.vessel.hydrostatics ?? {};
  return (
    <>
      {!sections && (
        <p class="notice warn">
          The vessel has no hydrostatic data, so GM, shear and bending are not checked.{" "}
          <code>stowplan hydrostatics</code> adds it from the ship's booklet.
        </p>
      )}
      {sections && !stability && (
        <p class="notice">There are no stability figures for the departure from {call?.port}.</p>
      )}
      {call && excuse && (
        <p class="notice">
          The limits do not bind on departure from {call.port}: {excuse}.
        </p>
      )}
      <Tanks sailing={sailing} call={index} />
      {angles && stability && <RightingLever angles={angles} stability={stability} port={call.port} />}
      {sections && stability && <HullLoads sections={sections} stability={stability} port={call.port} />}
      <LashingLoads sailing={sailing} call={index} />
      <Departures sailing={sailing} current={call} />
    </>
  );
}
