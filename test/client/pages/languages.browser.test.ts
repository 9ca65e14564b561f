import { test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { openPage, PHONE } from '../../support/browser.ts';
import { contestOf, newStore, openSite } from '../../support/site.ts';

test("a contest's page lists the languages with their versions", async () => {
  const site = await openSite(await newStore());
  await site.organiser.post('/contests', { id: 'cup', definition: contestOf([{ id: 'open', format: 'ladder' }]) });
  const page = await openPage(`${site.url}/contests/cup`, PHONE);
  await page.getByText('Languages and libraries').click();
  await page.getByRole('listitem').filter({ hasText: 'JavaScript' }).getByText(process.versions.node).waitFor();
  await expectAccessible(page);
});
