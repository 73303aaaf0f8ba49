/** What a row says of special cargo that no field took in. It goes into the verdict, lest the cargo pass as ordinary. */
import type { MessageEntry } from "../../model/cargo/message.ts";
import { unlessEmpty } from "../values/compact.ts";
import { readHazardClass, saysHarmless } from "../values/hazard.ts";
import { readWords } from "../values/names.ts";
import { quoted } from "../warnings.ts";
import { saysOutOfGauge } from "./gauge.ts";
import { type Heading, unreadColumns } from "./heading.ts";
import { type ListRow, NOTHING, yesOrNo } from "./row.ts";

type Line = Partial<MessageEntry>;

interface Topic {
  title: RegExp;
  remark: RegExp;
  /** Whether the row's other columns have said it already. */
  isKnown(line: Line, text: string): boolean;
}

const TOPICS: Topic[] = [
  {
    title: /^(?!.*(LOCODE|VESSEL|SHIP\b)).*(\b(IMO|IMDG|IMCO|UN(NO)?|DGR?|ADR)(\b|\d)|HAZ|DANGER|GEFAHR|危[险險])/i,
    remark: /(?<!\b(NO|NOT|NON)\W?)\b(IMO|IMDG|DG|HAZ(ARDOUS|MAT)?|DANGEROUS|UN ?\d{4}|CLASS [1-9])\b/i,
    isKnown: ({ dangerous }, text) => {
      const named = readHazardClass(text);
      return Boolean(dangerous?.some((one) => !named || [one.class, ...(one.subsidiary ?? [])].includes(named)));
    },
  },
  {
    title: /TEMP(\b|ERAT)|REEFER|SET ?POINT|[温溫]度/i,
    remark: /\d ?(°|DEG)|[+-]\d+([.,]\d)? ?[CF]\b|\b(TEMP|SET ?POINT)\w*\W+\d|\b(LIVE|ACTIVE|RUNNING) REEFER/i,
    isKnown: ({ reefer, dangerous }, text) => Boolean(reefer || (dangerous && /\b(FP|FLASH)/i.test(text))),
  },
  {
    title: /\bOOG\b|GAUGE|\bOVER ?(H|W|L|DIM|SIZE)/i,
    remark: /\bOOG\b|OUT OF GAUGE|\bOVER\W?(HEIGHT|WIDTH|LENGTH|SIZE)|\bO\/?[HWL]\W{0,3}\d/i,
    isKnown: ({ overCm }, text) => Boolean(overCm) && !/^[\d.,]+$/.test(text),
  },
  {
    title: /\bDECK\b/i,
    remark: /\b(DECK|IN (THE )?HOLD|TOP (STOW|TIER)\w*)\b/i,
    isKnown: ({ stow, topOfStack }) => Boolean(stow || topOfStack),
  },
];
const STAYS_ASHORE = /\b(CANCEL|(DO NOT|NOT TO) LOAD)/i;

const saysSomething = (text: string): boolean => !NOTHING.test(text) && yesOrNo(text) !== false && !saysHarmless(text);

/** Gives, for a row and the line that was read from it, what is left over. */
export function watchFor(heading: Heading): (row: ListRow, line: Line) => string[] | undefined {
  const watched = unreadColumns(heading).flatMap((column) => {
    const topic = TOPICS.find(({ title }) => title.test(column.title.slice(0, 80).replaceAll("_", " ")));
    return topic ? [{ ...column, topic }] : [];
  });
  return (row, line) => {
    const columns = watched.filter(({ index, topic }) => {
      const text = String(row.row.values[index] ?? "").slice(0, 200);
      return saysSomething(text) && !topic.isKnown(line, text);
    });
    const untitled = row.row.values.filter((_, at) => !heading.titles[at]).map(String);
    const remarks = [...row.texts("remarks"), ...untitled, ...row.notes]
      .map((text) => text.slice(0, 200))
      .filter(
        (text) => STAYS_ASHORE.test(text) || TOPICS.some((one) => one.remark.test(text) && !one.isKnown(line, text)),
      );
    const lacksMeasures = !line.overCm && saysOutOfGauge(row.text("outOfGauge"));
    const isSlight = line.overCm && Object.values(line.overCm).every((cm) => cm < 3);
    const found = [
      ...(line.unread ?? []),
      ...row.texts("unread").flatMap((text) => text.split("\n", 20).flatMap((words) => readWords(words) ?? [])),
      ...columns.slice(0, 5).map(({ title }) => `the column ${quoted(title)} is not read`),
      ...remarks.slice(0, 5).map((text) => `the remark ${quoted(text)} is not acted on`),
      ...(lacksMeasures ? ["out of gauge with no measures, so planned as in gauge"] : []),
      ...(isSlight ? ["its over-dimensions are read as under 3 cm: are they in metres?"] : []),
    ];
    return unlessEmpty([...new Set(found)]);
  };
}
