import { request } from '../../../api.ts';
import type { Driver } from './driver.ts';

const PAUSE_MS = 700;
const SAMPLES = 5;

/**
 * Keeps a driver's lag up to date. It counts the ticks that arrive while a request is under way, so
 * that it holds at any pace of the match. Gives the function that stops it.
 */
export function watchLag(driver: Driver): () => void {
  const samples: number[] = [];
  let stopped = false;
  async function measure(): Promise<void> {
    if (stopped) return;
    const { turn } = driver;
    const answer = await request('/health', { cache: 'no-store' }).catch(() => undefined);
    if (answer && samples.push(driver.turn - turn) > SAMPLES) samples.shift();
    driver.lag = samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)] ?? 0;
    setTimeout(measure, samples.length < SAMPLES && answer ? 0 : PAUSE_MS);
  }
  void measure();
  return () => {
    stopped = true;
  };
}
