import { secretInAddress } from './match-links.ts';

/** `ringside play --watch` begins another match whenever the game is saved, and this takes the page there. */
export function followReloads(): void {
  const secret = secretInAddress('reload');
  if (secret === undefined) return;
  const shown = location.pathname.split('/').at(-1);
  const events = new EventSource(`/api/reloads/${encodeURIComponent(secret)}`);
  events.onmessage = ({ data: url }) => new URL(url).pathname.endsWith(`/${shown}`) || location.replace(url);
  events.onerror = () => events.close();
}
