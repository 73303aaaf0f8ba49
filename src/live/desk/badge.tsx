import type { JSX } from "preact";
import type { Flag } from "./standing.ts";

export function Badge({ text, tone }: Flag): JSX.Element {
  return <span class={`badge ${tone ?? ""}`}>{text}</span>;
}
