import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { groupBy } from "../../model/group-by.ts";
import type { Container } from "../../model/voyage/container.ts";
import type { Handwork, SelectionProps } from "../../report/views/bays/handwork.ts";
import { CellInput, typedCell } from "../../report/views/bays/pin-form.tsx";
import { counted, tonnes, whole } from "../../report/wording.ts";
import type { Change } from "../../service/answers.ts";
import { Field, Options, submitted } from "../desk/form.tsx";
import { portsAhead } from "../desk/standing.ts";
import type { VoyageDesk } from "../drafts/voyage-desk.ts";
import { stacksInWords } from "../room/out-of-use.tsx";

type Props = SelectionProps & VoyageDesk & { handwork: Handwork };

const idsOf = (containers: Container[]): string[] => containers.map(({ id }) => id);

function inWords(containers: Container[]): string {
  const ports = [...groupBy(containers, ({ to }) => to)].map(([port, some]) => `${whole(some.length)} for ${port}`);
  const weight = containers.reduce((sum, { weightKg }) => sum + weightKg, 0);
  return `${counted(containers.length, "container")}, ${tonnes(weight)}: ${ports.join(", ")}.`;
}

function Action({ onClick, children }: { onClick: () => void; children: string }): JSX.Element {
  return (
    <button type="button" onClick={onClick}>
      {children}
    </button>
  );
}

function ContainerActions(props: Props & { onSwap: () => void }): JSX.Element {
  const { scene, selection, handwork, trials, onClear, onSwap } = props;
  const ids = idsOf(selection.containers);
  const first = scene.stow.cellOf.get(ids[0] ?? "") ?? "";
  const pinned = idsOf(selection.containers.filter(({ pin }) => pin));
  const release = (): void =>
    trials.tryChange(`Release ${counted(pinned.length, "pin")}`, { update: "unpin", containers: pinned }, onClear);
  return (
    <>
      <form class="fields" onSubmit={submitted((typed) => handwork.move(ids, typedCell(typed("cell")), onClear))}>
        <Field label={`Move, with ${first} to`}>
          <CellInput key={first} label={`Move the block, with ${first} to`} cell={first} />
        </Field>
        <button type="submit" class="primary">
          Move
        </button>
      </form>
      <div class="toolbar more">
        <Action onClick={onSwap}>Swap with…</Action>
        <Action onClick={() => handwork.roll(ids, onClear)}>Roll</Action>
        {pinned.length > 0 && <Action onClick={release}>Release pins</Action>}
      </div>
    </>
  );
}

function CellActions({ scene, selection: { cells, stacks }, status, setup, trials, onClear }: Props): JSX.Element {
  const attempt = (title: string, change: Change) => (): void => trials.tryChange(title, change, onClear);
  const plugs = cells.filter((cell) => {
    const place = scene.sailing.places.get(cell);
    return place?.stack.cells[place.height]?.plugs;
  });
  const blocked = {
    cells: cells.filter((cell) => setup?.blockedCells.includes(cell)),
    plugs: cells.filter((cell) => setup?.blockedPlugs.includes(cell)),
  };
  const where = stacksInWords(stacks);
  const reserve = (port: string): void =>
    attempt(`Reserve ${where} for ${port}`, { update: "reserve", port, stacks })();
  return (
    <>
      <form class="fields" onSubmit={submitted((typed) => reserve(typed("port")))}>
        <Field label="Reserve their stacks for">
          <select name="port">
            <Options of={portsAhead(status)} />
          </select>
        </Field>
        <button type="submit">Reserve</button>
      </form>
      <div class="toolbar more">
        <Action onClick={attempt(`Block ${counted(cells.length, "cell")}`, { update: "block", cells })}>
          Block cells
        </Action>
        <Action onClick={attempt(`Block ${where}`, { update: "block", stacks })}>Block stacks</Action>
        {plugs.length > 0 && (
          <Action onClick={attempt(`Block the plugs of ${counted(plugs.length, "cell")}`, { update: "block", plugs })}>
            Block plugs
          </Action>
        )}
        {blocked.cells.length + blocked.plugs.length > 0 && (
          <Action onClick={attempt("Unblock the chosen cells", { update: "unblock", ...blocked })}>Unblock</Action>
        )}
      </div>
    </>
  );
}

/** What can be done with many cells at once. */
export function SelectionPanel(props: Props): JSX.Element {
  const { selection, handwork, trials, onClear, onClose } = props;
  const { cells, containers } = selection;
  // The block that waits for another to change places with.
  const [waiting, setWaiting] = useState<Container[]>();
  const fixed = containers.find((one) => handwork.obstacle(one));
  const backToCells = (): void =>
    document.querySelector<HTMLElement>(".slot[tabindex='0']")?.focus({ preventScroll: true });
  const wait = (block?: Container[]): void => {
    setWaiting(block);
    onClear();
    backToCells();
  };
  const swaps = waiting?.length === containers.length && !fixed;
  const swap = (): void => {
    if (!swaps) return;
    const change: Change = { update: "swap", containers: idsOf(waiting), with: idsOf(containers) };
    trials.tryChange(`Swap two blocks of ${counted(containers.length, "container")}`, change, () => wait());
  };
  const close = (): void => {
    backToCells();
    onClose();
  };
  return (
    <aside class="panel selection no-print" aria-label="Selection">
      <header>
        <h2 aria-live="polite">{counted(cells.length, "cell")} chosen</h2>
        <button type="button" class="plain" aria-label="Close" onClick={close}>
          ✕
        </button>
      </header>
      {cells.length === 0 && (
        <p class="note">
          In an enlarged bay, press cells or drag across them. By keyboard: Space, and Shift with the arrows.
        </p>
      )}
      {containers.length > 0 && <p>{inWords(containers)}</p>}
      {fixed && (
        <p class="notice warn">
          {fixed.id} cannot be moved. {handwork.obstacle(fixed)}
        </p>
      )}
      {waiting ? (
        <>
          <p class="notice">
            Choose {counted(waiting.length, "container")}, in any bay, to change places with the first block.
          </p>
          <div class="toolbar">
            <button type="button" class="primary" aria-disabled={!swaps} onClick={swap}>
              Swap the blocks
            </button>
            <Action onClick={() => wait()}>Give up</Action>
          </div>
        </>
      ) : (
        <div class="choices">
          <div>
            {containers.length > 0 && !fixed && <ContainerActions {...props} onSwap={() => wait(containers)} />}
          </div>
          <div>{cells.length > 0 && <CellActions {...props} />}</div>
        </div>
      )}
    </aside>
  );
}
