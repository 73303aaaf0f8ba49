import { Fragment, type JSX } from "preact";
import type { RestowCause } from "../../model/plan/verdict.ts";
import { whole } from "../wording.ts";
import { RESTOW_CAUSES } from "./cargo-words.ts";
import type { ViewProps } from "./focus.ts";
import { ContainerLink } from "./links.tsx";

type Props = Pick<ViewProps, "sailing" | "go"> & { restow: RestowCause; call: number };

export function RestowBlocks({ sailing, go, restow, call }: Props): JSX.Element {
  const others = restow.blockedCount - restow.blocks.length;
  return (
    <span class="blocks">
      {RESTOW_CAUSES[restow.cause]}
      {restow.blocks.map((id, index) => (
        <Fragment key={id}>
          {index > 0 ? ", " : " "}
          <ContainerLink sailing={sailing} go={go} id={id} at={[{ call, at: "arrival" }]} />
        </Fragment>
      ))}
      {others > 0 && ` and ${whole(others)} more`}
    </span>
  );
}
