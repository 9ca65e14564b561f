import type { Verdict } from '../../shared/replay/result.ts';

export { botLabel } from '../../shared/game/bot-label.ts';

/** The server's messages are phrases, so that they can follow a prefix. */
/** For the places of a match, of which there are at most eight. */
export function ordinal(rank: number): string {
  return `${rank}${['st', 'nd', 'rd'][rank - 1] ?? 'th'}`;
}

export function sentence(phrase: string): string {
  return phrase.replace(/^\w/, (letter) => letter.toUpperCase()).replace(/[^.!?]$/, '$&.');
}

/** A score that is still secret reads as nothing. */
export function scoreLabel(score: number | undefined): string {
  return score === undefined ? '' : String(Number(score.toFixed(2)));
}

export const VERDICT_LABELS: Readonly<Record<Verdict, string>> = {
  ok: '',
  crashed: 'crashed',
  timeout: 'out of time',
  memory: 'out of memory',
  protocol: 'broke the protocol',
  disconnected: 'left the match',
  'build-failed': 'did not build',
};

export function timeAgo(time: string): string {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 24 * 60 ? `${Math.floor(minutes / 60)} h ago` : new Date(time).toLocaleDateString();
}

/** 75 reads as "1:15", and 3675 as "1:01:15". */
export function clockTime(seconds: number): string {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(rest)}`;
}
