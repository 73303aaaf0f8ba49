import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Call } from "../../model/voyage/voyage.ts";
import type { Sailing } from "../../report/scene/sailing.ts";
import { Card } from "../../report/views/card.tsx";
import { counted } from "../../report/wording.ts";
import type { Change, PortCargo, VoyageSetup } from "../../service/answers.ts";
import { Refusal, submitted, useAttempt } from "../desk/form.tsx";
import { makeChange, type VoyageDesk } from "../drafts/voyage-desk.ts";
import { base64Of } from "../files/deliver.ts";
import { FileButton } from "../files/file-input.tsx";
import { type CallRow, callsOf, inFormWords, refusedInFormWords, rowOf, withRestored } from "./call-rows.ts";
import { Progress } from "./progress.tsx";
import { RotationEditor } from "./rotation-editor.tsx";

/** A rotation that is being edited, and the calls that it began from: by those the service keeps a colleague's edits. */
export interface RotationEdit {
  was: Call[];
  rows: CallRow[];
}

interface Props extends VoyageDesk {
  sailing: Sailing;
  /** Kept by the page, so that a look at another view does not lose it. */
  edit?: RotationEdit;
  onEdit: (edit?: RotationEdit) => void;
}

function cargoOf({ containers, voyage }: Sailing): PortCargo[] {
  const all = [...containers.values()];
  return voyage.calls.map(({ port }) => ({
    port,
    discharge: all.filter(({ to }) => to === port).length,
    load: all.filter(({ loadCall }) => voyage.calls[loadCall]?.port === port).length,
  }));
}

function changeOf({ was, rows }: RotationEdit): Extract<Change, { update: "rotation" }> {
  const diverted = rows.flatMap(({ omitted, port, dischargeAt }) =>
    omitted && dischargeAt ? [[port, dischargeAt]] : [],
  );
  const dischargeAt = diverted.length > 0 ? Object.fromEntries(diverted) : undefined;
  return { update: "rotation", calls: callsOf(rows), was, dischargeAt };
}

function Rotation({ sailing, edit, onEdit, ...at }: Props & { setup: VoyageSetup }): JSX.Element {
  const { setup, obstacle, trials } = at;
  const open = setup.calls.slice(setup.begun);
  const standing = useMemo(() => ({ was: open, rows: open.map(rowOf) }), [JSON.stringify(open)]);
  const cargo = useMemo(() => cargoOf(sailing), [sailing]);
  const { was, rows } = edit ?? standing;
  const { busy, refusal, attempt, forget } = useAttempt();
  const send = (button?: string): void => {
    if (!edit) return;
    const change = changeOf(edit);
    const onApplied = (): void => onEdit(undefined);
    const reword = (reason: string): string => inFormWords(reason, change.calls);
    if (button === "try") trials.ask({ title: "The new rotation", request: { changes: [change] }, reword, onApplied });
    else
      attempt(() => makeChange(at, change, "The rotation is saved.").then(onApplied, refusedInFormWords(change.calls)));
  };
  const restorable = setup.omitted.filter(
    ({ call }) => !rows.some((row) => row.was?.port === call.port && row.was.eta === call.eta),
  );
  return (
    <Card title="Rotation" note={obstacle ?? "The calls that have not begun."}>
      <form onInput={forget} onSubmit={submitted((_, button) => send(button))}>
        <fieldset disabled={obstacle !== undefined}>
          <RotationEditor
            rows={rows}
            cargo={cargo}
            begun={setup.begun}
            diverts
            onChange={(now) => onEdit({ was, rows: now })}
          />
          {restorable.map(({ call, containers }, index) => (
            <p key={index} class="more">
              {call.port} is omitted{containers > 0 && `, with ${counted(containers, "container")} to load`}.{" "}
              <button type="button" class="link" onClick={() => onEdit({ was, rows: withRestored(rows, call) })}>
                Restore {call.port}
              </button>
            </p>
          ))}
          {JSON.stringify(was) !== JSON.stringify(open) && (
            <p class="notice warn">The rotation has changed since you began. Saving keeps those changes with yours.</p>
          )}
          <Refusal reason={edit && refusal} />
          <div class="toolbar more no-print" hidden={obstacle !== undefined}>
            <button type="submit" class="primary" value="try" aria-disabled={!edit}>
              Try the rotation
            </button>
            <button type="submit" value="save" aria-disabled={!edit || busy}>
              Save it now
            </button>
            <button type="button" aria-disabled={!edit} onClick={() => onEdit(undefined)}>
              Drop my edits
            </button>
          </div>
        </fieldset>
      </form>
    </Card>
  );
}

function WholeVoyage({ desk, status, trials, obstacle }: VoyageDesk): JSX.Element {
  const { id, calls } = status;
  const replace = ([file]: File[]): void =>
    desk.act("Not read", async () => {
      if (!file) return undefined;
      const files = [{ name: file.name, base64: await base64Of(file), as: "arrival" as const }];
      trials.ask({ title: `${file.name} as the arrival bay plan`, request: { files } });
      return undefined;
    });
  const cancel = async (): Promise<void> => {
    const lines = ["It will take no messages and issue no plans until it is resumed."];
    if (!(await desk.confirm({ title: `Cancel voyage ${id}?`, lines, yes: "Cancel it" }))) return;
    desk.act("Not cancelled", () =>
      desk.api.cancel(id).then(() => ({ tone: "good", text: `Voyage ${id} is cancelled.` })),
    );
  };
  return (
    <Card title="The voyage" note="The next voyage starts from what is aboard, ballast included.">
      <div class="toolbar more no-print">
        {!obstacle && calls[0]?.state !== "departed" && (
          <FileButton single onFiles={replace}>
            Replace the arrival BAPLIE
          </FileButton>
        )}
        <button type="button" onClick={() => desk.start({ after: { id, ports: calls.map(({ port }) => port) } })}>
          Start the next voyage
        </button>
        {status.state === "active" && (
          <button type="button" class="apart" onClick={cancel}>
            Cancel the voyage
          </button>
        )}
      </div>
    </Card>
  );
}

export function RotationView(props: Props): JSX.Element {
  const { desk, setup } = props;
  return (
    <>
      <Progress {...props} />
      {setup && <Rotation {...props} setup={setup} />}
      {desk.mayChange && <WholeVoyage {...props} />}
    </>
  );
}
