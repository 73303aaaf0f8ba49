import type { Table } from "./table.ts";

export interface StoredColleague {
  name: string;
  role: "planner" | "viewer";
  createdAt: string;
  /** The token itself is never stored. */
  tokenHash: string;
}

/** Those who hold a named token. Each is one item, so making or revoking a token is one write. */
export class Colleagues {
  constructor(private readonly table: Table) {}

  all(): Promise<StoredColleague[]> {
    return this.table.all("colleagues");
  }

  /** False if the name is taken. */
  add(colleague: StoredColleague): Promise<boolean> {
    return this.table.create(["colleagues", colleague.name], colleague);
  }

  remove(name: string): Promise<void> {
    return this.table.delete(["colleagues", name]);
  }
}
