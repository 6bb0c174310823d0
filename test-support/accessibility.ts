import axe from "axe-core";
import type { Page } from "playwright-core";

/** What axe minds in the page, or `within` a selector: the rule, the element and the reason. */
export async function accessibilityFaults(
  page: Page,
  { within, ...options }: axe.RunOptions & { within?: string } = {},
): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const scope = within ? JSON.stringify(within) : "document";
  // Frames hold other sites' players, which tests never load.
  const settings = JSON.stringify({ iframes: false, resultTypes: ["violations"], ...options });
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run(${scope}, ${settings})`);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
