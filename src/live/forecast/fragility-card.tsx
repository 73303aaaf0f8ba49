import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FRAGILITY_TITLE } from "../../model/plan/fragility.ts";
import { Card } from "../../report/views/card.tsx";
import { FragilityTable } from "../../report/views/fragility-table.tsx";
import type { FragilityAnswer } from "../../service/answers.ts";
import { Refusal, useAttempt } from "../desk/form.tsx";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";

/** It takes two searches, so it is worked out only when asked for. */
export function FragilityCard({ desk, status, shown }: VoyageDesk): JSX.Element {
  const [answer, setAnswer] = useState<FragilityAnswer>();
  const { busy, refusal, attempt } = useAttempt();
  const ask = (): Promise<void> => attempt(async () => setAnswer(await desk.api.fragility(status.id, shown)));
  return (
    <Card title={FRAGILITY_TITLE}>
      {answer?.plan === shown ? (
        <FragilityTable fragility={answer} />
      ) : (
        <>
          <p class="note">The restows and cargo ashore to expect. It takes up to half a minute, and changes nothing.</p>
          <div class="fields no-print">
            <button type="button" aria-disabled={busy} onClick={ask}>
              {busy ? "Trying…" : `Try plan ${shown}`}
            </button>
          </div>
        </>
      )}
      <Refusal reason={refusal} />
    </Card>
  );
}
