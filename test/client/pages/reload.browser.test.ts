import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage } from '../../support/browser.ts';
import { scratch, start } from '../../support/cli.ts';
import { NIM, nimWith } from '../../support/nim.ts';

test('play --watch reports a mistake with its line, and takes the open page to the next good save', async () => {
  const cwd = scratch({ 'nim/game.ts': NIM.replace('20, 30', '777, 777') });
  const save = (text) => writeFileSync(join(cwd, 'nim/game.ts'), text);
  const command = start(['play', './nim', 'human', 'builtin:idle', '--watch'], { cwd });
  const page = await openPage((await command.printed(/Play Red: (\S+)\n/))[1]);
  await page.getByText('777', { exact: true }).waitFor();

  save(nimWith('state.last = ;'));
  await command.printed(/game\.ts:9:18: Unexpected/);
  save(NIM.replace('20, 30', '3, 3'));
  await page.getByRole('definition').getByText('3', { exact: true }).waitFor();
  await page.getByRole('button', { name: '3', exact: true }).click();
  expect(await command.finished).toMatchObject({ status: 0, stdout: expect.stringContaining('Red (human) wins') });
});
