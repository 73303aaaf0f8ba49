import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { COMMANDS } from "../../src/cli/commands/all.ts";
import { stowplan } from "../support/cli.ts";

const manual = readFileSync(new URL("../../docs/commands.md", import.meta.url), "utf8");
const flagsOf = (command) => command.options.map(({ long }) => long);

it("the help lists every command, and a command's help its flags", async () => {
  const { stdout } = await stowplan(["--help"]);
  const listed = stdout.split("Commands:")[1].match(/(?<=^ {2})[a-z-]+/gm);
  expect(listed).toEqual([...COMMANDS.map((command) => command.name()), "help"]);
  const [first] = COMMANDS;
  const help = await stowplan([first.name(), "--help"]);
  expect([help.code, help.stdout]).toEqual([0, expect.stringContaining(`Usage: stowplan ${first.name()} `)]);
  expect(help.stdout.match(/(?<=^ {2})--[a-z-]+/gm)).toEqual(flagsOf(first));
});

it("every command has --json unless it only serves", () => {
  const without = COMMANDS.filter((command) => !flagsOf(command).includes("--json"));
  expect(without.map((command) => command.name())).toEqual(["serve"]);
});

it("docs/commands.md names every command and its flags", () => {
  const isNamed = (word) => new RegExp(`[\` ]${word}[\` ]`).test(manual);
  const missing = COMMANDS.flatMap((command) =>
    [command.name(), ...flagsOf(command)].filter((word) => !isNamed(word)).map((word) => `${command.name()} ${word}`),
  );
  expect(missing).toEqual([]);
});
