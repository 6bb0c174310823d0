// bun lane.ts RUNS LANE LANES TEXT: measures one share of the floods, and prints a line of JSON for each row.
import { lint } from "../../packages/lint/src/index.ts";
import { type Growth, growthFrom } from "./growth.ts";
import { mq } from "./marquetry.ts";
import { floodsNamed } from "./shapes.ts";

export type Row = Growth & { name: string };

/** The size of the smaller page, and the work. The slower kinds of work get smaller pages. */
const TASKS = [
  { task: "render", size: 20_000, run: render },
  { task: "view, convert, check", size: 4_000, run: viewConvertCheck },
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

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const [runs, lane, lanes, text = ""] = process.argv.slice(2);
const share = floodsNamed(text).filter((_, index) => index % Number(lanes) === Number(lane));
for (const { name, dialect, make } of share) {
  for (const { task, size, run } of TASKS) {
    const work = (page: string): unknown => run(page, dialect);
    const growth = await growthFrom(size, { work, make, clock: cpuMs }, Number(runs));
    const row: Row = { name: `${task}: ${name}`, ...growth };
    console.log(JSON.stringify(row));
  }
}
