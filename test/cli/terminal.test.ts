import { describe, expect, it } from "vitest";
import { progressBar } from "../../src/cli/display/progress.ts";
import { fixed, formatTable } from "../../src/cli/display/table.ts";
import { printable } from "../../src/cli/display/terminal.ts";

describe("the progress bar", () => {
  const written = (isTTY, steps) => {
    const texts = [];
    const bar = progressBar("Planning", { isTTY, columns: 40, write: (text) => texts.push(text) });
    for (const done of steps) bar.update({ done, restows: 3, leftAshore: 1 });
    bar.end();
    return texts;
  };

  it("fits a terminal's line, and clears it at the end", () => {
    expect(written(true, [0.5])).toEqual(["\r\u001b[KPlanning [############------------] 50%", "\r\u001b[K"]);
  });

  it("gives a log the first figures, then a line for each quarter", () => {
    const lines = written(false, [0, 0.1, 0.3, 0.4, 0.5, 1]);
    expect(lines.map((line) => /\d+%/.exec(line)[0])).toEqual(["0%", "30%", "50%", "100%"]);
    expect(lines[0]).toMatch(/restows 3 {2}ashore 1\n$/);
  });
});

it("a table sets numbers to the right and leaves out an empty column", () => {
  const rows = [
    ["USLGB", 1100, undefined],
    ["B", fixed(-0.01, 1), undefined],
  ];
  expect(formatTable(["Port", "Load", "GM"], rows)).toBe("Port    Load\n-----  -----\nUSLGB  1,100\nB        0.0");
});

it("a name cannot drive the terminal", () => {
  expect(printable("A\u001b[2J\nB")).toBe("A\uFFFD[2J\nB");
});
