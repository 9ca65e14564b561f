import { expect, test } from 'vitest';
import { expectAccessible } from '../../support/accessibility.ts';
import { DESKTOP, openPage, PHONE } from '../../support/browser.ts';
import { identityProvider } from '../../support/provider.ts';
import { serve } from '../../support/server.ts';
import { newStore, PASSWORD } from '../../support/site.ts';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click();

test('on a closed site, a teacher imports a class, whose pupils sign in by link and through the school', async () => {
  const provider = await identityProvider();
  const { url, command } = await serve([...(await newStore()).words, ...provider.words, '--sign-up', 'closed']);
  provider.open(url);
  const [invitation] = await command.printed(/http\S+organiser#key=\w+(?=\n)/);

  const teacher = await openPage(invitation, DESKTOP);
  await teacher.getByLabel('Your name').fill('Teacher');
  await teacher.getByLabel('Password').fill(PASSWORD);
  await press(teacher, 'Create account');
  await teacher.waitForURL(`${url}/organise`);
  await follow(teacher, 'People');
  await follow(teacher, 'Import a class list');
  await teacher.getByLabel('Or paste').fill('Name\tEmail\nPupil <A>\t\nPupil B\tb@school.example\npupil b\t');
  await press(teacher, 'Preview');
  await teacher.getByText('2 new accounts, 0 already here, and 1 row left out.').waitFor();
  await expectAccessible(teacher);
  await press(teacher, 'Import');
  await press(teacher, 'Make 2 sign-in links');
  const link = await teacher.getByRole('listitem').filter({ hasText: 'Pupil <A>' }).locator('code').textContent();
  await expectAccessible(teacher);

  const pupil = await openPage(link, PHONE);
  await pupil.getByLabel('New password').fill(PASSWORD);
  await press(pupil, 'Set password');
  await follow(pupil, 'Pupil <A>');
  await press(pupil, 'Delete your account');
  await pupil.getByLabel('Your password').fill(PASSWORD);
  await press(pupil, 'Delete for good');

  provider.user = { sub: 'b', email: 'b@school.example', email_verified: true };
  await press(pupil, 'Use your school account');
  await pupil.getByRole('heading', { name: 'Pupil B' }).waitFor();

  await follow(teacher, 'People');
  await press(teacher, 'Change Pupil B');
  await teacher.getByLabel('Banned').check();
  await press(teacher, 'Save');
  await teacher.getByText('banned', { exact: true }).waitFor();
  await expectAccessible(teacher);
  await follow(teacher, 'Audit log');
  await teacher.getByText('person: Pupil B · banned: true').waitFor();
  await pupil.reload();
  await pupil.getByText('ask an organiser for a link').waitFor();
  expect(await pupil.getByRole('button', { name: 'New here' }).count()).toBe(0);
});
