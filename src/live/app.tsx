import { Fragment, type JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { ColumnForm } from "./columns/column-form.tsx";
import { useAddress } from "./desk/address.ts";
import { Api, causeOf } from "./desk/api.ts";
import type { Beginning, Desk, UnmappedList } from "./desk/desk.ts";
import { Confirm, type Question } from "./desk/dialog.tsx";
import { type Notice, Notices, useNotices } from "./desk/notices.tsx";
import { useAnswer } from "./desk/use-answer.ts";
import { FleetPage } from "./fleet/fleet-page.tsx";
import { SignIn } from "./sign-in.tsx";
import { StartForm, withMore } from "./start/start-form.tsx";
import { VoyagePage } from "./voyage/voyage-page.tsx";

interface Asked<What> {
  question: What;
  resolve(yes: boolean): void;
}

/** Questions wait their turn. */
function useQuestions<What>(
  show: (question: What, answer: (yes: boolean) => void) => JSX.Element,
): [ask: (question: What) => Promise<boolean>, asking?: JSX.Element] {
  const [[first], setAsked] = useState<Asked<What>[]>([]);
  const ask = useCallback(
    (question: What) => new Promise<boolean>((resolve) => setAsked((all) => [...all, { question, resolve }])),
    [],
  );
  const answer = (yes: boolean): void => {
    setAsked((all) => all.filter((one) => one !== first));
    first?.resolve(yes);
  };
  return [ask, first && <Fragment key={first}>{show(first.question, answer)}</Fragment>];
}

function SignedIn({ api, voyage, onSignOut }: { api: Api; voyage?: string; onSignOut: () => void }): JSX.Element {
  const { notices, tell: post, dismiss } = useNotices();
  const [confirm, asking] = useQuestions<Question>((question, answer) => (
    <Confirm question={question} onAnswer={answer} />
  ));
  const [mapColumns, mapping] = useQuestions<UnmappedList>((list, answer) => (
    <ColumnForm api={api} list={list} onDone={answer} />
  ));
  const { value: caller } = useAnswer(api.me, [api]);
  const [beginning, setBeginning] = useState<Beginning>();
  const [actions, setActions] = useState(0);
  const [running, setRunning] = useState(0);
  const isStarting = beginning !== undefined;
  const desk = useMemo((): Desk => {
    const tell = (notice: Notice | undefined): void => {
      if (notice) post(notice);
      setActions((count) => count + 1);
    };
    const act: Desk["act"] = async (failure, request) => {
      setRunning((count) => count + 1);
      tell(await request().catch((error): Notice => ({ tone: "bad", text: `${failure}: ${causeOf(error)}` })));
      setRunning((count) => count - 1);
    };
    const start = (more: Beginning): void => setBeginning((before) => withMore(before, more));
    return {
      api,
      caller,
      mayChange: caller?.role !== "viewer",
      actions,
      act,
      tell,
      confirm,
      mapColumns,
      start,
      isStarting,
    };
  }, [api, caller, actions, isStarting]);
  const page = useMemo(
    () =>
      voyage === undefined ? (
        <FleetPage desk={desk} onSignOut={onSignOut} />
      ) : (
        <VoyagePage key={voyage} desk={desk} id={voyage} />
      ),
    [desk, voyage],
  );
  return (
    <>
      {running > 0 && <progress class="busy no-print" aria-label="Waiting for the service" />}
      {page}
      {beginning && <StartForm desk={desk} beginning={beginning} onChange={setBeginning} />}
      {mapping}
      {asking}
      <Notices notices={notices} dismiss={dismiss} current={voyage} />
    </>
  );
}

export function App(): JSX.Element {
  const [{ token, voyage }, setToken] = useAddress();
  const [refused, setRefused] = useState<Api>();
  const api = useMemo(() => {
    const made: Api | undefined = token === undefined ? undefined : new Api(token, () => setRefused(made));
    return made;
  }, [token]);
  if (!api || api === refused) return <SignIn refused={api !== undefined} onToken={setToken} />;
  return <SignedIn key={token} api={api} voyage={voyage} onSignOut={() => setToken(undefined)} />;
}
