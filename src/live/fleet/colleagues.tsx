import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Card } from "../../report/views/card.tsx";
import { Table } from "../../report/views/table.tsx";
import { dateTime, sentence } from "../../report/wording.ts";
import type { Colleague, NewColleague } from "../../service/answers.ts";
import { signInLink } from "../desk/address.ts";
import { Awaited } from "../desk/awaited.tsx";
import type { Desk } from "../desk/desk.ts";
import { Dialog } from "../desk/dialog.tsx";
import { Field, Refusal, submitted, useAttempt } from "../desk/form.tsx";
import { useAnswer } from "../desk/use-answer.ts";

function Invitation({ invited, onClose }: { invited: NewColleague; onClose: () => void }): JSX.Element {
  const copyable = (label: string, value: string, first?: boolean): JSX.Element => (
    <Field label={label}>
      <input class="code" readOnly autofocus={first} value={value} onFocus={(event) => event.currentTarget.select()} />
    </Field>
  );
  return (
    <Dialog title={`Sign-in for ${invited.name}`} onClose={onClose}>
      <p>Copy it now: it is shown only this once. Whoever has it acts as {invited.name}.</p>
      {copyable("Link to this page", signInLink(invited.token), true)}
      {copyable("Token, for the command line", invited.token)}
      <footer>
        <button type="button" class="primary" onClick={onClose}>
          Done
        </button>
      </footer>
    </Dialog>
  );
}

export function Colleagues({ desk }: { desk: Desk }): JSX.Element {
  const { api } = desk;
  const [invited, setInvited] = useState<NewColleague>();
  const colleagues = useAnswer(api.colleagues, [api, desk.actions, invited]);
  const { refusal, attempt } = useAttempt();
  const form = useRef<HTMLFormElement>(null);
  const welcome = (colleague: NewColleague): void => {
    form.current?.reset();
    setInvited(colleague);
  };
  const revoke = async ({ name }: Colleague): Promise<void> => {
    const lines = ["The token stops working at once. What was changed with it keeps the name."];
    if (!(await desk.confirm({ title: `Revoke the token of ${name}?`, lines, yes: "Revoke it" }))) return;
    desk.act("Not revoked", () => api.revoke(name).then(() => ({ tone: "good", text: `${name} has no token now.` })));
  };
  return (
    <Card title="Colleagues" note="A planner's changes carry their name. A viewer can change nothing.">
      <Awaited answer={colleagues} what="the colleagues">
        {(all) => (
          <Table
            rows={all}
            empty="Nobody has a token of their own yet."
            columns={[
              { title: "Name", cell: ({ name }) => name },
              { title: "Role", cell: ({ role }) => sentence(role) },
              { title: "Since", cell: ({ createdAt }) => dateTime(createdAt) },
              {
                title: "Action",
                cell: (one) => (
                  <button type="button" class="link" aria-label={`Revoke ${one.name}`} onClick={() => revoke(one)}>
                    Revoke
                  </button>
                ),
              },
            ]}
          />
        )}
      </Awaited>
      <form
        ref={form}
        class="fields no-print"
        onSubmit={submitted((typed) => attempt(() => api.invite(typed("name"), typed("role")).then(welcome)))}
      >
        <Field label="Name">
          <input name="name" required autocomplete="off" />
        </Field>
        <Field label="Role">
          <select name="role">
            <option value="planner">Planner</option>
            <option value="viewer">Viewer</option>
          </select>
        </Field>
        <button type="submit">Make a token</button>
      </form>
      <Refusal reason={refusal} />
      {invited && <Invitation invited={invited} onClose={() => setInvited(undefined)} />}
    </Card>
  );
}
