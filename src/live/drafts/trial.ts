// A change that is tried before it is made.
import { useState } from "preact/hooks";
import type { Change, DraftAnswer, DraftRequest, PlannedVoyage } from "../../service/answers.ts";
import { causeOf, Refused } from "../desk/api.ts";
import type { Desk } from "../desk/desk.ts";
import { deliveryNotice } from "../files/deliver.ts";

export interface Asking {
  /** Such as "Pin ABCU1234560 to 0140282". */
  title: string;
  request: DraftRequest;
  /** Puts the service's refusal in the words of the form that asked. */
  reword?: (reason: string) => string;
  onApplied?: () => void;
}

export interface Trial extends Asking {
  draft?: DraftAnswer;
  refusal?: string;
  /** The service gave no draft through no fault of the request, so asking again may help. */
  unanswered?: boolean;
  /** The voyage changed under the draft before, so this one was worked out afresh. */
  renewed?: boolean;
  busy?: boolean;
  /** While the draft's plan is on the page. */
  shown?: PlannedVoyage;
}

export interface Trials {
  trial?: Trial;
  ask(asking: Asking): void;
  tryChange(title: string, change: Change, onApplied?: () => void): void;
  show(): void;
  hide(): void;
  apply(): void;
  discard(): void;
}

const CONFLICT = 409;
const SERVER_ERROR = 500;

export const changesAnything = ({ items }: DraftAnswer): boolean => items.some(({ outcome }) => outcome === "accepted");

export function useTrials({ api, tell }: Desk, voyage: string): Trials {
  const [trial, setTrial] = useState<Trial>();
  /** An answer that comes after its trial was discarded is dropped. */
  const note = ({ request }: Asking, news: Partial<Trial>): void =>
    setTrial((now) => (now?.request === request ? { ...now, busy: false, ...news } : now));
  const refuse = (asking: Asking, error: unknown): void =>
    note(asking, { refusal: asking.reword?.(causeOf(error)) ?? causeOf(error), shown: undefined });

  const ask = ({ title, request, reword, onApplied }: Asking, renewed = false): void => {
    const asking = { title, request, reword, onApplied };
    setTrial({ ...asking, renewed, busy: true });
    api.draft(voyage, request).then(
      (draft) => note(asking, { draft }),
      (error) => {
        refuse(asking, error);
        note(asking, { unanswered: !(error instanceof Refused) || error.status >= SERVER_ERROR });
      },
    );
  };
  const withDraft = (work: (tried: Trial, draft: DraftAnswer) => Promise<void>) => (): void => {
    if (!trial?.draft || trial.busy) return;
    note(trial, { busy: true, refusal: undefined });
    work(trial, trial.draft).catch((error) => refuse(trial, error));
  };
  const apply = async (tried: Trial, draft: DraftAnswer): Promise<void> => {
    try {
      // The planner has read the draft's warnings, so only new ones are worth a notice that stays.
      const receipts = (await api.apply(draft)).receipts.map((receipt) =>
        "reason" in receipt
          ? receipt
          : { ...receipt, warnings: receipt.warnings?.filter((line) => !draft.warnings.includes(line)) },
      );
      const notice = deliveryNotice(tried.title, { receipts, warnings: [] });
      tell(notice.tone === "good" ? { tone: "good", text: `Applied: ${tried.title}.` } : notice);
    } catch (error) {
      const isStale = error instanceof Refused && error.status === CONFLICT;
      if (isStale && (await api.status(voyage)).revision !== draft.revision) return ask(tried, true);
      throw error;
    }
    setTrial(undefined);
    tried.onApplied?.();
  };
  return {
    trial,
    ask,
    tryChange: (title, change, onApplied) => ask({ title, request: { changes: [change] }, onApplied }),
    show: withDraft(async (tried, draft) => note(tried, { shown: await api.draftPlan(draft) })),
    hide: () => trial && note(trial, { shown: undefined }),
    apply: withDraft(apply),
    discard: () => setTrial(undefined),
  };
}
