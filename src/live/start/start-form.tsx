import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Particulars, Preferences, Proposal, Sources } from "../../service/answers.ts";
import { voyageLink } from "../desk/address.ts";
import { Trouble } from "../desk/awaited.tsx";
import type { Beginning, Desk } from "../desk/desk.ts";
import { Dialog } from "../desk/dialog.tsx";
import { Field, Refusal, submitted, useAttempt } from "../desk/form.tsx";
import { Details } from "../desk/notices.tsx";
import { useAnswer } from "../desk/use-answer.ts";
import { byName, startNotice, takeFiles } from "../files/deliver.ts";
import { FileButton } from "../files/file-input.tsx";
import { sortFiles } from "../files/sort-files.ts";
import { type CallRow, callsOf, refusedInFormWords, rowOf } from "../rotation/call-rows.ts";
import { RotationEditor } from "../rotation/rotation-editor.tsx";
import { Files, PreferenceFields, ShipChoice, shipInWords } from "./start-fields.tsx";

type Names = Partial<Omit<Particulars, "calls" | "preferences">>;

const NAMES: [keyof Names, string][] = [
  ["id", "Voyage id"],
  ["voyageNumber", "Voyage number"],
  ["shipName", "Ship's name"],
  ["callSign", "Call sign"],
  ["imo", "IMO number"],
];

/** A file takes the place of an earlier one of its name. */
export function withMore(before: Beginning | undefined, more: Beginning): Beginning {
  const files = new Map([...(before?.files ?? []), ...(more.files ?? [])].map((file) => [file.name, file]));
  return { ...before, ...more, files: [...files.values()] };
}

/** What the planner has put in order stays so when more files come. Their new ports go last. */
function rowsFor({ calls }: Proposal, edited: CallRow[] | undefined): CallRow[] {
  const isNew = ({ port }: { port: string }): boolean =>
    !edited?.some((row) => row.port.toUpperCase() === port.toUpperCase());
  return [...(edited ?? []), ...calls.filter(isNew).map(rowOf)];
}

interface Props {
  desk: Desk;
  beginning: Beginning;
  /** With nothing, closes the form. */
  onChange: (beginning?: Beginning) => void;
}

/** Proposes a voyage from files or from the voyage before, for the planner to put right and start. */
export function StartForm({ desk, beginning, onChange }: Props): JSX.Element {
  const { api } = desk;
  const { files = [], ship, after } = beginning;
  const [afterCall, setAfterCall] = useState<number>();
  const { value: ships = [] } = useAnswer(api.ships, [api]);
  const { value: asked, error } = useAnswer(async () => {
    const sources: Sources = { files: await byName(files), ship, after: after?.id, afterCall };
    return { beginning, sources, proposal: await api.propose(sources) };
  }, [beginning, afterCall]);
  const proposal = asked?.proposal;
  const isCurrent = asked?.beginning === beginning && asked.sources.afterCall === afterCall;

  const [preferences, setPreferences] = useState<Preferences>();
  const [names, setNames] = useState<Names>({});
  const [{ rows, edited }, setRotation] = useState({ rows: [] as CallRow[], edited: false });
  useEffect(() => {
    if (proposal) setRotation({ rows: rowsFor(proposal, edited ? rows : undefined), edited });
  }, [proposal]);

  const { busy, refusal, attempt, forget } = useAttempt();
  const start = async (): Promise<void> => {
    const calls = callsOf(rows);
    if (calls.length === 0) throw new Error("the rotation has no port: add one");
    const given = Object.entries(names).flatMap(([field, name]) => (name.trim() ? [[field, name.trim()]] : []));
    const started = await api
      .start({ ...asked?.sources, ...Object.fromEntries(given), calls, preferences })
      .catch(refusedInFormWords(calls));
    // The planner has read the rest in the form.
    const warnings = started.warnings.filter((line) => !proposal?.warnings.includes(line));
    desk.tell(startNotice({ ...started, warnings }));
    onChange(undefined);
    location.hash = voyageLink(started.id);
  };
  const close = async (): Promise<void> => {
    const question = { title: "Close the form?", lines: ["The rotation that you typed is lost."], yes: "Close it" };
    if (!edited || (await desk.confirm(question))) onChange(undefined);
  };
  const add = async (more: File[]): Promise<void> => {
    const { voyages } = await sortFiles(more);
    if (voyages.length === 0) return takeFiles(desk, more);
    // A voyage file says all that this form would ask.
    onChange(undefined);
    takeFiles({ ...desk, isStarting: false }, more);
  };

  const isBlank = files.length === 0 && !ship && !after;
  const ready = isCurrent && !proposal?.problem && !busy;
  return (
    <Dialog title={after ? `Next voyage after ${after.id}` : "Start a voyage"} wide onClose={close}>
      <form onInput={forget} onSubmit={submitted(() => ready && attempt(start))}>
        <div class="fields">
          <FileButton onFiles={add}>{after ? "Add load lists" : "Add files"}</FileButton>
          {after && (
            <Field label="Aboard as she leaves">
              <select
                value={afterCall ?? after.ports.length}
                onChange={({ currentTarget }) => setAfterCall(Number(currentTarget.value))}
              >
                {after.ports.map((port, call) => (
                  <option key={call} value={call + 1}>
                    {call + 1}. {port}
                  </option>
                ))}
              </select>
            </Field>
          )}
          {!after && ships.length > 0 && (
            <ShipChoice ships={ships} chosen={ship} onChoose={(id) => onChange({ ...beginning, ship: id })} />
          )}
          <p class="note" role="status">
            {isBlank
              ? "Drop a ship profile, her arrival BAPLIE and the load lists. A kept ship needs no profile."
              : !isCurrent && !error && "Reading…"}
          </p>
        </div>
        <Trouble what="a proposal" error={error} />
        {proposal && !isBlank && (
          <>
            <Files
              uses={proposal.files}
              onRemove={(name) => onChange({ ...beginning, files: files.filter((file) => file.name !== name) })}
            />
            {proposal.problem ? <Refusal reason={proposal.problem} /> : <p>{shipInWords(proposal)}</p>}
            <Details tone="warn" title="Warnings" lines={proposal.warnings} />
            <div class="fields even">
              {NAMES.map(([field, label]) => (
                <Field key={field} label={label}>
                  <input
                    value={names[field] ?? proposal[field] ?? ""}
                    placeholder={proposal[field]}
                    onInput={({ currentTarget }) => setNames({ ...names, [field]: currentTarget.value })}
                  />
                </Field>
              ))}
            </div>
            <h3>Rotation</h3>
            <p class="note">The order and the cranes are a guess. Put them right, and give the ETAs that you know.</p>
            <RotationEditor
              rows={rows}
              cargo={proposal.cargo}
              onChange={(now) => setRotation({ rows: now, edited: true })}
            />
            <PreferenceFields preferences={preferences ?? proposal.preferences ?? {}} onChange={setPreferences} />
          </>
        )}
        <footer>
          <Refusal reason={refusal} />
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button type="submit" class="primary" aria-disabled={!ready}>
            Start the voyage
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
