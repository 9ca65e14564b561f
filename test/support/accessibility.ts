import axe from 'axe-core';
import { expect } from 'vitest';

/** Runs axe-core over the page as it stands, and also checks that nothing makes it scroll sideways. */
export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const faults = await page.evaluate(async () => {
    await Promise.allSettled(
      document
        .getAnimations()
        .filter(({ effect }) => effect.getTiming().duration < 1000 && effect.getTiming().iterations === 1)
        .map(({ finished }) => finished),
    );
    const { violations } = await window.axe.run({ iframes: false });
    const overflow = document.documentElement.scrollWidth > window.innerWidth ? ['the page scrolls sideways'] : [];
    return [
      ...overflow,
      ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`)),
    ];
  });
  expect(faults, page.url()).toEqual([]);
}
