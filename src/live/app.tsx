import type { JSX } from "preact";
import { useCallback, useMemo, useState } from "preact/hooks";
import { useAddress } from "./desk/address.ts";
import { Api, causeOf } from "./desk/api.ts";
import type { Desk } from "./desk/desk.ts";
import { type Notice, Notices, useNotices } from "./desk/notices.tsx";
import { deliver } from "./files/deliver.ts";
import { DropZone } from "./files/file-input.tsx";
import { FleetPage } from "./fleet/fleet-page.tsx";
import { SignIn } from "./sign-in.tsx";
import { VoyagePage } from "./voyage/voyage-page.tsx";

function SignedIn({ api, voyage, onSignOut }: { api: Api; voyage?: string; onSignOut: () => void }): JSX.Element {
  const { notices, tell, dismiss } = useNotices();
  const [actions, setActions] = useState(0);
  const [running, setRunning] = useState(0);
  const act = useCallback(async (failure: string, request: () => Promise<Notice | undefined>) => {
    setRunning((count) => count + 1);
    const notice = await request().catch((error): Notice => ({ tone: "bad", text: `${failure}: ${causeOf(error)}` }));
    if (notice) tell(notice);
    setRunning((count) => count - 1);
    setActions((count) => count + 1);
  }, []);
  const sendFiles = useCallback(
    (files: File[]) => act("Not sent", () => deliver(api, files, tell).then(() => undefined)),
    [api],
  );
  const desk = useMemo((): Desk => ({ api, actions, act, sendFiles }), [api, actions]);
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
      <Notices notices={notices} dismiss={dismiss} current={voyage} />
      <DropZone onFiles={sendFiles} />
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
  return <SignedIn api={api} voyage={voyage} onSignOut={() => setToken(undefined)} />;
}
