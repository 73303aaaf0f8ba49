import type { JSX } from "preact";
import { useCallback, useState } from "preact/hooks";
import { whole } from "../../report/wording.ts";
import { voyageLink } from "./address.ts";

/** What came of something that the user did. */
export interface Notice {
  tone: "good" | "warn" | "bad";
  text: string;
  details?: string[];
  voyage?: string;
}

const GOOD_NEWS_MS = 8000;
const DETAILS_SHOWN = 5;

interface Board {
  notices: Notice[];
  tell(notice: Notice): void;
  dismiss(notice: Notice): void;
}

/** Good news goes by itself; the rest stays until it is dismissed. */
export function useNotices(): Board {
  const [notices, setNotices] = useState<Notice[]>([]);
  const dismiss = useCallback((notice: Notice) => setNotices((all) => all.filter((one) => one !== notice)), []);
  const tell = useCallback((notice: Notice) => {
    setNotices((all) => [notice, ...all]);
    if (notice.tone === "good") setTimeout(() => dismiss(notice), GOOD_NEWS_MS);
  }, []);
  return { notices, tell, dismiss };
}

interface DetailsProps {
  title?: string;
  tone?: Notice["tone"];
  lines?: string[];
}

/** A short list is open, and a long one folded. */
export function Details({ title = "Details", tone, lines = [] }: DetailsProps): JSX.Element | null {
  if (lines.length === 0) return null;
  return (
    <details class={tone && `notice ${tone}`} open={lines.length <= DETAILS_SHOWN}>
      <summary>
        {title} ({whole(lines.length)})
      </summary>
      {lines.map((line, index) => (
        <p key={index} class="note">
          {line}
        </p>
      ))}
    </details>
  );
}

export function Notices({ notices, dismiss, current }: Omit<Board, "tell"> & { current?: string }): JSX.Element {
  return (
    <section class="notices no-print" aria-label="Notices" aria-live="polite">
      {notices.map((notice) => (
        <div key={notice} class={`notice ${notice.tone}`}>
          <div>
            {notice.text}{" "}
            {notice.voyage !== undefined && notice.voyage !== current && (
              <a href={voyageLink(notice.voyage)}>Open {notice.voyage}</a>
            )}
            <Details lines={notice.details} />
          </div>
          <button type="button" class="plain" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ✕
          </button>
        </div>
      ))}
    </section>
  );
}
