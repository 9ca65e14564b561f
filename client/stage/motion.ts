export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** How far `progress` has come through the span from `start` to `end`: 0 before it, 1 after it. */
export function phase(progress: number, start: number, end: number): number {
  if (progress >= end) return 1;
  return progress <= start ? 0 : (progress - start) / (end - start);
}

export function easeInOut(share: number): number {
  return share * share * (3 - 2 * share);
}

export function easeOut(share: number): number {
  return 1 - (1 - share) * (1 - share);
}
