import { expect, test } from "vitest";
import { readDocument } from "../../../src/formats/read-document.ts";
import { previewColumns } from "../../../src/formats/sheet/column-preview.ts";
import { fixture } from "../reading.ts";

const LIST = "Liste vom Montag\nKiste;Ziel;Bauart;Masse;Box\nQZTU0001244;DEHAM;40HC;21,5;7\n";
const HEADINGS = ["Kiste", "Ziel", "Bauart", "Masse", "Box"];
const COLUMNS = { Kiste: "container", Ziel: "POD", Bauart: "type", Masse: "Weight (t)", Box: "ignore" };
const NORD = { sender: "Nord", headings: HEADINGS, columns: COLUMNS };

const read = (text, columns = []) => readDocument(Buffer.from(text), "in", { columns });
const preview = (text, mappings = []) => previewColumns(Buffer.from(text), "in", mappings);

test("a mapped list is read, with a warning that names its sender", async () => {
  await expect(read(LIST)).rejects.toThrow(/stowplan columns/);
  const { messages, warnings } = await read(LIST, [NORD]);
  expect(messages[0].entries).toEqual([{ id: "QZTU0001244", to: "DEHAM", type: "45G1", weightKg: 21500 }]);
  expect(warnings).toContain('in: its columns are read as they were mapped for "Nord"');
  expect(warnings.join()).not.toContain("not read");
});

test("the sender's next list may order and spell its headings otherwise, and have more", async () => {
  const next = "MASSE,box,Temp, ziel ,Bauart,Kiste\n9,1,-18,SEGOT,40RH,QZTU0001244\n";
  expect((await read(next, [NORD])).messages[0].entries).toMatchObject([{ to: "SEGOT", weightKg: 9000, reefer: true }]);
});

test("another sender's list is not read by it, though they share a heading", async () => {
  const { messages } = await read("Box,POD,Type,Masse\nQZTU0001244,DEHAM,40HC,21500\n", [NORD]);
  expect(messages[0].entries[0]).toMatchObject({ id: "QZTU0001244", weightAssumed: true });
});

test("mappings are not fetched for EDI", async () => {
  const columns = () => Promise.reject(new Error("fetched"));
  expect((await read(fixture("cases/iso-type-20ud.edi"), columns)).kind).toBe("baplie");
});

test("a preview gives each heading with an example, and what it is read as", async () => {
  const { columns, choices } = await preview(LIST, [NORD]);
  expect(columns.slice(3)).toEqual([
    { heading: "Masse", example: "21,5", mappedTo: "Weight (t)" },
    { heading: "Box", example: "7", readAs: "container", mappedTo: "ignore" },
  ]);
  expect(choices).toEqual(expect.arrayContaining(["POD", "gross weight (t)", "temperature (F)"]));
});

test.each([
  [LIST, true],
  ["Container,POD,Type,Tyngd\nQZTU0001244,DEHAM,40HC,21500\n", true],
  ["Container,POD,Type,Weight,Seal\nQZTU0001244,DEHAM,40HC,21500,1\n", false],
  ["Container,VGM,Signed by\nQZTU0001244,21500,Li\n", false],
])("%j needs mapping: %s", async (text, needsMapping) => {
  expect(await preview(text)).toMatchObject({ needsMapping });
});
