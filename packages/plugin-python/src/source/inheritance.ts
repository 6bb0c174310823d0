/** Merges lines of ancestors by C3. Where they contradict each other, the first line wins. */
export function linearized<Class>(given: Class[][]): Class[] {
  const order: Class[] = [];
  let lines = given.filter((line) => line.length > 0);
  while (lines.length > 0) {
    const heads = lines.map((line) => line[0] as Class);
    const next = heads.find((head) => lines.every((line) => line.indexOf(head) <= 0)) ?? (heads[0] as Class);
    order.push(next);
    lines = lines.map((line) => line.filter((one) => one !== next)).filter((line) => line.length > 0);
  }
  return order;
}
