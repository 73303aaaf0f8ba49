import type { JSX } from "preact";
import { Card } from "../report/views/card.tsx";

export function SignIn({ refused, onToken }: { refused: boolean; onToken: (token: string) => void }): JSX.Element {
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    onToken(String(new FormData(event.currentTarget as HTMLFormElement).get("token")).trim());
  };
  return (
    <>
      <header class="masthead">
        <div class="title">
          <h1>stowplan</h1>
        </div>
      </header>
      <main class="narrow">
        <Card title="Sign in" note="Open the link that stowplan printed when it started, or give its token here.">
          {refused && (
            <p class="notice bad" role="alert">
              The service refused that token. It may have been revoked, or the service may have started again with
              another.
            </p>
          )}
          <form class="toolbar" onSubmit={submit}>
            <input name="token" type="password" aria-label="Token" placeholder="Token" required pattern="[ -~]+" />
            <button type="submit" class="primary">
              Sign in
            </button>
          </form>
        </Card>
      </main>
    </>
  );
}
