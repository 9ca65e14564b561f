import axe from 'axe-core';
import { expect } from 'vitest';

/** Runs axe-core over the page as it stands, and also checks that nothing makes it scroll sideways. */
export async function expectAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const faults = await page.evaluate(async (width) => {
    await Promise.allSettled(
      document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().duration < 1000 && effect.getTiming().iterations === 1)
        .map(({ finished }) => finished),
    );
    const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
    // A phone widens its window to fit a page that is too wide, so that is no measure.
    const overflow = document.documentElement.scrollWidth > width ? ['the page scrolls sideways'] : [];
    return [
      ...overflow,
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`)),
    ];
  }, page.viewportSize().width);
  expect(faults, page.url()).toEqual([]);
}
