import { utils, write } from "@e965/xlsx";
import { expect, it } from "vitest";
import { readSubstances } from "../../../src/formats/sheet/substances.ts";
import { loadVoyageFrom } from "../../../src/formats/voyage-file.ts";
import { Warnings } from "../../../src/formats/warnings.ts";
import { voyage } from "../../support/build.ts";

const read = (content) => readSubstances(Buffer.from(content), new Warnings("list"));
const LIST = [
  { un: "1950", segregateAs: "2.1" },
  { un: "0012", stowageCategory: "01" },
  { un: "1263", packingGroup: "I", segregateAs: "3", stowageCategory: "E" },
];

it.each([
  ["commas", "UN number,Packing group,Segregate as,Stowage category\n1950,,2.1,\n0012,,,01\n1263,I,3,E\n"],
  [
    "a title, semicolons and decimal commas",
    "Our list\r\n\r\nUN-Nr.;PG;Class;Cat.\r\nUN 1950;-;2,1;\r\n12;;;1\r\n1263;1;3;e",
  ],
  [
    "the Code's own wording",
    "UN No.\tName\tClass or division\tPacking group\tStowage and handling\n1950\tA\t2.1\t–\t–\n0012\tB\t\t\tCategory 01 SW1\n1263\tC\t3\tI\tCategory E",
  ],
  ["JSON", JSON.stringify(LIST)],
])("reads a list with %s", async (_, text) => {
  expect(await read(text)).toEqual(LIST);
});

it("reads a workbook, and prefers the class to segregate as to the substance's own", async () => {
  const rows = [
    ["UN", "Class", "Segregate as"],
    [1950, 2.1, 9],
  ];
  const book = write(utils.book_new(utils.aoa_to_sheet(rows), "DG"), { type: "buffer", bookType: "xlsx" });
  expect(await read(book)).toEqual([{ un: "1950", segregateAs: "9" }]);
});

it.each([
  ["UN,Category\n1950,Q", 'list: row 2, column "Category": expected a stowage category, A to E or 01 to 05, found "Q"'],
  ["UN,Class\n1950,gas", 'list: row 2, column "Class": expected an IMDG class'],
  ["UN,Class,Category\n,3,A", "list: row 2: this row has no UN number"],
  ["Container,Weight\nA,1", 'list: expected a heading with "UN number"'],
])("refuses %j", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it("is named by a voyage's rules", async () => {
  const files = {
    "voyage.json": JSON.stringify(voyage({ rules: { substances: "dg.csv" } })),
    "dg.csv": "UN,Category\n1017,D\n",
  };
  const upload = new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]));
  const loaded = await loadVoyageFrom("voyage.json", upload);
  expect(loaded.voyage.rules.substances).toEqual([{ un: "1017", stowageCategory: "D" }]);
});
