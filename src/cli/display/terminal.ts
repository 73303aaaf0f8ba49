/** Results go to standard output, progress and warnings to standard error. */

/** Names come from users' files, and a control character in one could drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\uFFFD");
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) note(`warning: ${warning}`);
}
