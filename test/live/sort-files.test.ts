import { describe, expect, it } from "vitest";
import { sortFiles } from "../../src/live/files/sort-files.ts";

async function sorted(files: Record<string, string>) {
  const { voyages, messages } = await sortFiles(Object.entries(files).map(([name, text]) => new File([text], name)));
  const names = (some: File[]) => some.map(({ name }) => name);
  return { voyages: voyages.map(({ file, named }) => names([file, ...named])), messages: names(messages) };
}

describe("files that are dropped together", () => {
  it("go with the voyage that names them, and the rest are messages in the order of their names", async () => {
    const voyage = JSON.stringify({ vessel: "../ships/ship.txt", calls: [], cargo: ["list.edi", { id: "2.edi" }] });
    expect(
      await sorted({ "2.edi": "UNB", "ship.txt": "*SHIP", "v.json": voyage, "list.edi": "UNB", "1.json": "{}" }),
    ).toEqual({
      voyages: [["v.json", "list.edi", "ship.txt"]],
      messages: ["1.json", "2.edi"],
    });
  });

  it("count a voyage that is cut off as a voyage", async () => {
    expect(await sorted({ "v.json": '{"vessel": "s.json", "calls": [' })).toEqual({
      voyages: [["v.json"]],
      messages: [],
    });
  });
});
