import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** What axe finds wrong with a page, and whether it overflows a phone, in light and in dark. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  const problems: string[] = [];
  await page.setViewportSize({ width: 360, height: 740 });
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    // Preloading would fetch the stylesheet, and a sandboxed frame can't run axe.
    const { violations } = await page.evaluate<axe.AxeResults>(
      'axe.run({ preload: false, iframes: false })',
    );
    for (const { id, nodes } of violations) {
      problems.push(...nodes.map(({ html }) => `${colorScheme}: ${id}: ${html}`));
    }
  }
  if (await page.evaluate<boolean>('document.documentElement.scrollWidth > innerWidth')) {
    problems.push('scrolls sideways at 360 px');
  }
  return problems;
}
