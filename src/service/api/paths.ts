/** Gateways decode %2F, and URL parsers resolve "..", before a route is matched; so these are written with "~". */
export function toSegment(id: string): string {
  const hidden = /^\.+$/.test(id) ? /\./g : /[~/%]/g;
  return encodeURIComponent(id.replace(hidden, (mark) => `~${mark.charCodeAt(0).toString(16).toUpperCase()}`));
}

/** Takes a segment whose percent signs are already decoded. */
export function fromSegment(segment: string): string {
  return segment.replace(/~(25|2E|2F|7E)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

export function voyagePath(id: string): string {
  return `/voyages/${toSegment(id)}`;
}

export function draftPath(voyage: string, draft: string): string {
  return `${voyagePath(voyage)}/drafts/${toSegment(draft)}`;
}

/** `call` counts from 1. */
export function callPath(voyage: string, call: number): string {
  return `${voyagePath(voyage)}/calls/${call}`;
}

export function colleaguePath(name: string): string {
  return `/colleagues/${toSegment(name)}`;
}

export const mappingPath = (sender: string): string => `/column-mappings/${toSegment(sender)}`;
