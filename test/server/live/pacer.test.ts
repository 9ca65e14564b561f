import { expect, onTestFinished, test, vi } from 'vitest';
import { LIMITS } from '../../../server/base/limits.ts';
import { Pacer } from '../../../server/live/pacer.ts';

test("all of a match's pauses come out of one budget, after which it plays on", () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const pacer = new Pacer(0, 3000, () => {});
  const after = (ms) => vi.advanceTimersByTime(ms) && pacer.phase;
  pacer.awaitReady(0);
  void pacer.pace();
  expect(after(LIMITS.pauseMs / 2)).toBe('ready');
  pacer.ready(0);
  expect([after(2999), after(1)]).toEqual(['countdown', 'playing']);
  pacer.pause();
  expect([after(LIMITS.pauseMs / 2 - 1), after(1), after(3000)]).toEqual(['paused', 'countdown', 'playing']);
  expect(() => pacer.pause()).toThrow(/10 minutes in all/);
  pacer.setAway(true);
  expect(pacer.phase).toBe('playing');
});
