import { dirname } from "node:path";
import { Level } from "level";
import { InputError } from "../../../src/model/errors.ts";

export interface Start {
  machine: string;
  name: string;
  input: object;
}

interface Entry extends Start {
  format: 1;
  ended: boolean;
}

const keyOf = ({ machine, name }: Start): string => `${machine} ${name}`;

/** The executions that have been started, and which of them have ended. On disk if it is given a folder. */
export class Journal {
  private constructor(
    private readonly entries: Map<string, Entry>,
    readonly disk?: Level<string, Entry>,
  ) {}

  /** LevelDB locks its folder until this process ends, however it ends. That keeps a second service out. */
  static async open(folder?: string): Promise<Journal> {
    if (folder === undefined) return new Journal(new Map());
    const disk = new Level<string, Entry>(folder, { valueEncoding: "json" });
    await disk.open().catch(({ cause, message }: Error & { cause?: NodeJS.ErrnoException }) => {
      const locked = cause?.code === "LEVEL_LOCKED";
      const reason = locked ? "another `stowplan serve` is using this data folder" : (cause?.message ?? message);
      throw new InputError(reason, { file: locked ? dirname(folder) : folder });
    });
    return new Journal(new Map(await disk.iterator().all()), disk);
  }

  unfinished(): Start[] {
    return [...this.entries.values()].filter(({ ended }) => !ended);
  }

  /** With the same name and the same input. */
  isRunning(start: Start): boolean {
    const entry = this.entries.get(keyOf(start));
    return entry?.ended === false && JSON.stringify(entry.input) === JSON.stringify(start.input);
  }

  /** False if the name has been used. */
  async begin(start: Start): Promise<boolean> {
    if (this.entries.has(keyOf(start))) return false;
    await this.write(start, false).catch((error) => {
      this.entries.delete(keyOf(start));
      throw error;
    });
    return true;
  }

  end(start: Start): Promise<void> {
    return this.write(start, true);
  }

  async close(): Promise<void> {
    await this.disk?.close();
  }

  private async write({ machine, name, input }: Start, ended: boolean): Promise<void> {
    const entry: Entry = { format: 1, machine, name, input, ended };
    this.entries.set(keyOf(entry), entry);
    await this.disk?.put(keyOf(entry), entry, { sync: true });
  }
}
