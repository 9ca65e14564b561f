import { expect, test } from 'vitest';
import { openPage, turnShown } from '../../../support/browser.ts';
import { ringside, scratch, start } from '../../../support/cli.ts';

const PLAYER = `package halting;
import battlecode.common.*;
public class RobotPlayer {
  public static void run(RobotController rc) {
    for (;; rc.yield()) {
      if (Clock.getRoundNum() == 2) rc.breakpoint();
      System.out.println("bits " + rc.getControlBits());
    }
  }
}`;

test('a breakpoint pauses a watched practice match, and only its owner sets control bits and goes on', async () => {
  const cwd = scratch({ 'halting/RobotPlayer.java': PLAYER });
  const play = start(
    ['play', 'battlecode', 'halting', 'builtin:idle', '--watch', '--set', 'rounds=5', '--replay', 'game'],
    { cwd },
  );
  const [url] = await play.printed(/http\S+(?=\s)/);
  const owner = await openPage(url);
  const goOn = (page) => page.getByRole('button', { name: 'Paused at a breakpoint' });
  await goOn(owner).waitFor();

  const stranger = await openPage(url.split('#')[0]);
  await goOn(stranger).click();
  await stranger.getByText('Only the owner').waitFor();
  await turnShown(owner, 3);
  for (const setting of ['lots', '42']) {
    await owner.getByLabel('Control bits').fill(setting);
    await owner.getByRole('button', { name: 'Set', exact: true }).click();
    if (setting === 'lots') await owner.getByRole('alert').getByText('"lots"').waitFor();
  }
  await goOn(owner).click();

  const { stderr } = await play.finished;
  expect(stderr.match(/bits \d+/g)).toEqual(['bits 0', 'bits 0', 'bits 0', 'bits 42', 'bits 42']);
  expect((await ringside(['verify', 'game'], { cwd })).status).toBe(0);
});
