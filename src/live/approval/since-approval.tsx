// What has changed in each call since its plan was approved.
import type { JSX } from "preact";
import { Card } from "../../report/views/card.tsx";
import { counted } from "../../report/wording.ts";
import type { SinceApproval } from "../../service/answers.ts";
import { Badge } from "../desk/badge.tsx";
import { type Answer, useAnswer } from "../desk/use-answer.ts";
import { Differences } from "../drafts/differences.tsx";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";

/** A planner reads them all before approving again. */
const ROWS_SHOWN = 200;

/** By call. A call has none unless the plan approved for it is an earlier one. */
export function useSinceApproval({ desk, status }: VoyageDesk): Answer<(SinceApproval | undefined)[]> {
  const current = status.plan?.number;
  const approved = status.calls.map(({ approvedPlan }) => approvedPlan);
  const ask = (plan: number | undefined, call: number): Promise<SinceApproval> | undefined =>
    plan === undefined || plan === current ? undefined : desk.api.sinceApproval(status.id, call + 1);
  const { value, error } = useAnswer(() => Promise.all(approved.map(ask)), [approved.join(), current]);
  // The last answer is kept while the next is on its way, and must not say "no change" of a newer plan.
  const fresh = value?.map((since, call) =>
    since && since.plan === current && since.approvedPlan === approved[call] ? since : undefined,
  );
  return { value: fresh, error };
}

export function ChangeCount({ since: { differences } }: { since: SinceApproval }): JSX.Element {
  if (differences.length === 0) return <Badge text="No container changed since" />;
  return <Badge text={`${counted(differences.length, "change")} since`} tone="warn" />;
}

export function ChangesCard({ port, since }: { port?: string; since?: SinceApproval }): JSX.Element | null {
  if (!since?.differences.length) return null;
  return (
    <Card title={`${port}: changes since approval`} note={`Plan ${since.plan} against plan ${since.approvedPlan}.`}>
      <Differences differences={since.differences} firstRows={ROWS_SHOWN} />
    </Card>
  );
}
