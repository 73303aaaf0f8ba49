// The address's fragment: the open voyage, and once, on signing in, the token.
import { useEffect, useState } from "preact/hooks";

const KEY = "stowplan-token";

export interface Address {
  token?: string;
  voyage?: string;
}

export const FLEET_LINK = "#";
export const voyageLink = (voyage: string): string => `#${new URLSearchParams({ voyage })}`;

export const signInLink = (token: string): string => `${location.origin}/#${new URLSearchParams({ token })}`;

/** A browser that is set to keep nothing throws on any use of its storage; the token then lasts as long as the page. */
export function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

function keep(token: string | undefined): void {
  if (token === undefined) storage()?.removeItem(KEY);
  else storage()?.setItem(KEY, token);
}

function read(known?: string): Address {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const given = fragment.get("token");
  if (given !== null) {
    keep(given);
    // Keeps it out of bookmarks and off shared screens.
    fragment.delete("token");
    history.replaceState(null, "", `#${fragment}`);
  }
  return { token: given ?? known ?? storage()?.getItem(KEY) ?? undefined, voyage: fragment.get("voyage") ?? undefined };
}

export function useAddress(): [Address, (token: string | undefined) => void] {
  const [address, setAddress] = useState(() => read());
  useEffect(() => {
    const follow = (): void => setAddress(({ token }) => read(token));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  const setToken = (token: string | undefined): void => {
    keep(token);
    setAddress((before) => ({ ...before, token }));
  };
  return [address, setToken];
}
