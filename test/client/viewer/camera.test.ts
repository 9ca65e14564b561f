import { afterEach, expect, test, vi } from 'vitest';
import { remember } from '../../../client/games/codeside/memory.ts';
import { Heartbeat } from '../../../client/pages/match/heartbeat.ts';
import { Camera } from '../../../client/viewer/camera.ts';
import { startGame } from '../../../shared/game/setup.ts';
import { codeside } from '../../../shared/games/codeside/index.ts';

vi.stubGlobal('devicePixelRatio', 1);
afterEach(() => vi.useRealTimers());

function cameraOn(point) {
  const camera = Object.assign(new Camera(), { field: { width: 70, height: 70 }, canvas: { width: 600, height: 600 } });
  camera.follow([point], 0);
  return camera;
}

test("a viewer's first snapshot is already on the action", () => {
  const camera = cameraOn({ x: 20, y: 50 });
  expect([camera.centre, Math.round(camera.scale)]).toEqual([{ x: 20, y: 50 }, 30]);
});

test('CodeSide opens on the whole level, but for a late joiner on the units', () => {
  const world = startGame(codeside, { map: { name: 'Box', text: 'generator EmptyBox 30 30' }, seed: 1n, options: {} });
  const heightShown = () => {
    const { top, bottom } = remember(undefined, codeside.sight(world, 'all')).action;
    return top - bottom;
  };
  expect(heightShown()).toBeGreaterThan(25);
  codeside.step(world, [null, null]);
  expect(heightShown()).toBe(0);
});

test('a following camera moves as fast at any frame rate, and says when it has arrived', () => {
  const afterASecond = (frameMs) => {
    const camera = cameraOn({ x: 20, y: 50 });
    for (let now = frameMs; now <= 1000; now += frameMs) expect(camera.follow([{ x: 70, y: 50 }], now)).toBe(true);
    return camera;
  };
  const camera = afterASecond(10);
  expect(camera.centre.x).toBeCloseTo(afterASecond(50).centre.x);

  let now = 1000;
  while (now < 10_000 && camera.follow([{ x: 70, y: 50 }], now)) now += 16;
  expect(now).toBeLessThan(10_000);
  expect(camera.centre.x).toBeCloseTo(60, 1);
});

test('lag is the usual number of turns that pass during a ping, and a long silence gives the link up', () => {
  vi.useFakeTimers();
  let [turn, answer] = [0, undefined];
  const onSilence = vi.fn();
  const room = {
    ping: (callback) => {
      answer = callback;
    },
  };
  const heartbeat = new Heartbeat(room, { pauseMs: 300, turn: () => turn, onSilence });
  for (const turns of [6, 40, 6, 5, 7]) {
    turn += turns;
    answer();
    vi.advanceTimersByTime(300);
  }
  expect([heartbeat.lag, onSilence.mock.calls.length]).toEqual([6, 0]);
  vi.advanceTimersByTime(10_000);
  expect(onSilence).toHaveBeenCalledOnce();
});
