/** One file's import of another, both as paths from the repository's top. */
export type Import = [from: string, to: string];

/** For each folder or file, its neighbours that it imports, each with one import that shows it. */
type Graph = Map<string, Map<string, Import>>;

/**
 * The circles between neighbouring folders, at any depth, each as the imports that make it.
 * A circle may lead through files that lie beside those folders.
 */
export function circlesAmong(imports: Import[]): Import[][] {
  const graph = graphOf(imports);
  const circles = new Map<string, Import[]>();
  const folders = [...graph.keys()].filter((name) => name.endsWith("/"));
  for (const [index, one] of folders.entries()) {
    for (const other of folders.slice(index + 1)) {
      const there = shortestWay(graph, one, other);
      const back = there && shortestWay(graph, other, one);
      if (!there || !back) continue;
      const circle = [...there, ...back];
      circles.set(circle.map(String).sort().join(), circle);
    }
  }
  return withoutOverlaps([...circles.values()]);
}

function graphOf(imports: Import[]): Graph {
  const graph: Graph = new Map();
  for (const step of imports) {
    const [from, to] = neighboursOf(step);
    const targets = graph.get(from) ?? new Map();
    if (!targets.has(to)) graph.set(from, targets.set(to, step));
  }
  return graph;
}

/** Both paths, cut after the first name in which they differ. A folder keeps its slash. */
function neighboursOf([from, to]: Import): [string, string] {
  const fromNames = from.split(/(?<=\/)/);
  const toNames = to.split(/(?<=\/)/);
  const length = fromNames.findIndex((name, index) => name !== toNames[index]) + 1;
  return [fromNames.slice(0, length).join(""), toNames.slice(0, length).join("")];
}

function shortestWay(graph: Graph, from: string, to: string): Import[] | undefined {
  const ways = new Map<string, Import[]>([[from, []]]);
  // A map's iterator also visits what is added meanwhile, so this is a search by breadth.
  for (const [place, way] of ways) {
    for (const [next, step] of graph.get(place) ?? []) if (!ways.has(next)) ways.set(next, [...way, step]);
  }
  return ways.get(to);
}

/** One wrong import makes many long circles. The shortest of them says it best. */
function withoutOverlaps(circles: Import[][]): Import[][] {
  const shown = new Set<Import>();
  return circles
    .toSorted((a, b) => a.length - b.length)
    .filter((circle) => {
      if (circle.some((step) => shown.has(step))) return false;
      for (const step of circle) shown.add(step);
      return true;
    });
}
