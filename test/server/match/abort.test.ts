import { expect, test, vi } from 'vitest';
import { playMatch } from '../../../server/match/play-match.ts';
import { codeside } from '../../../shared/games/codeside/index.ts';

const LONG = { options: { ticks: 1_000_000 } };
const reason = new Error('enough');

test('a timer stops a match between two bots in this process', async () => {
  const aborter = new AbortController();
  const move = ({ turn }) => {
    if (turn === 3) setTimeout(() => aborter.abort(reason));
    return [];
  };
  await expect(playMatch(codeside, [{ move }, 'builtin:idle'], { ...LONG, signal: aborter.signal })).rejects.toBe(
    reason,
  );
});

test('a bot stops its own match at once', async () => {
  const aborter = new AbortController();
  const move = vi.fn(() => aborter.abort(reason) ?? []);
  await expect(playMatch(codeside, [{ move }, 'builtin:idle'], { ...LONG, signal: aborter.signal })).rejects.toBe(
    reason,
  );
  expect(move).toHaveBeenCalledOnce();
});

test.each(['before', 'just after'])('a signal aborted %s the call wins over finding the bots', async (when) => {
  const aborter = new AbortController();
  if (when === 'before') aborter.abort(reason);
  const match = playMatch(codeside, ['no/such/bot.py', 'builtin:idle'], { signal: aborter.signal });
  aborter.abort(reason);
  await expect(match).rejects.toBe(reason);
});
