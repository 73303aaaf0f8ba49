// The one boundary to the WASM core: numbers in, numbers out. The other side is core-as/support/host.ts.

export interface CoreProgress {
  /** The share of the iterations that is spent. */
  done: number;
  restows: number;
  leftAshore: number;
}

/** Gives the share of the time that is spent: 1 ends the search, and 2 the chores that finish its plan. */
export type Poll = (progress: CoreProgress) => number;

/** What the core imports, and what it has written through that. */
export function hostFor(input: Float64Array[], poll: Poll): { host: WebAssembly.ModuleImports; output: number[] } {
  const output: number[] = [];
  let part = 0;
  let at = 0;
  const host = {
    read(): number {
      for (; at === input[part]?.length; at = 0) part++;
      const value = input[part]?.[at++];
      if (value === undefined) throw new Error("the core read past the end of its input");
      return value;
    },
    write(value: number): void {
      output.push(value);
    },
    poll: (done: number, restows: number, leftAshore: number): number => poll({ done, restows, leftAshore }),
  };
  return { host, output };
}

/** Plans one voyage in a new instance, on this thread. */
export function runCore(module: WebAssembly.Module, input: Float64Array[], poll: Poll): Float64Array<ArrayBuffer> {
  const { host, output } = hostFor(input, poll);
  const abort = (message: number, file: number, line: number): never => {
    throw new Error(`the core failed at ${textAt(file)}:${line}: ${textAt(message)}`);
  };
  const exports = new WebAssembly.Instance(module, { host, env: { abort } }).exports as {
    plan(): void;
    memory: WebAssembly.Memory;
  };
  const textAt = (address: number): string => {
    const memory = Buffer.from(exports.memory.buffer);
    return address === 0 ? "" : memory.toString("utf16le", address, address + memory.readUInt32LE(address - 4));
  };
  exports.plan();
  return Float64Array.from(output);
}
