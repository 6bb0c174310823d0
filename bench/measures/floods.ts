import { createMarquetry } from "../../packages/core/src/index.ts";
import { lint } from "../../packages/lint/src/index.ts";
import { preset } from "../../packages/preset/src/index.ts";
import { FACTOR, type Growth, growthOf, MOST_GROWTH } from "../floods/growth.ts";
import { FLOODS } from "../floods/shapes.ts";
import type { Measure } from "./measure.ts";

const mq = createMarquetry([preset()]);

/** The size of the smaller page, and the work. The slower kinds of work get smaller pages. */
const TASKS = [
  { task: "render", size: 20_000, work: render },
  { task: "view, convert, check", size: 4_000, work: viewConvertCheck },
];

function render(page: string, dialect: string): unknown {
  const document = mq.parse(page, { dialect });
  return [document, mq.render(document, "html")];
}

function viewConvertCheck(page: string, dialect: string): unknown {
  const document = mq.parse(page, { dialect, inlinePositions: true });
  const target = dialect === "marquetry" ? "mkdocs" : "marquetry";
  return [
    mq.render(document, "terminal"),
    mq.render(document, "markdown", { dialect: target }),
    lint(mq, document),
  ];
}

type Row = Growth & { name: string };

function lineOf({ time, memory, largeMs, name }: Row): string {
  const ratios = [time, memory].map((ratio) => `${ratio.toFixed(1).padStart(7)}×`).join("");
  return `${ratios}${largeMs.toFixed(0).padStart(7)} ms  ${name}`;
}

/** Pages made to be slow, at one size and at ten times it. Fails if time or memory grows too fast. */
export const floods: Measure = async ({ runs, flood }) => {
  const chosen = FLOODS.filter(({ name }) => name.includes(flood));
  if (chosen.length === 0)
    throw new Error(`No flood has "${flood}" in its name. See bench/floods/shapes.ts.`);

  const rows: Row[] = [];
  for (const { name, dialect, make } of chosen) {
    for (const { task, size, work } of TASKS) {
      const growth = await growthOf((page) => work(page, dialect), make(size), make(size * FACTOR), runs);
      rows.push({ name: `${task}: ${name}`, ...growth });
    }
  }
  const worst = (kind: "time" | "memory"): Row => rows.reduce((a, b) => (b[kind] > a[kind] ? b : a));
  const lines = [
    `Floods, with ‹this› repeated. Growth of time and of memory at ${FACTOR} times the size, and the larger page's time.`,
    ...rows.map(lineOf),
    "Worst in time, and in memory:",
    lineOf(worst("time")),
    lineOf(worst("memory")),
  ];
  const steep = rows.filter(({ time, memory }) => Math.max(time, memory) >= MOST_GROWTH);
  if (steep.length === 0) return lines;
  throw new Error([...lines, `These grow ${MOST_GROWTH} times or more:`, ...steep.map(lineOf)].join("\n"));
};
