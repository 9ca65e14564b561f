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

/** From 0 to 1, without a pattern, and always the same for the same numbers, so that a frame can be drawn again. */
export function scatter(first: number, second = 0): number {
  const wave = Math.sin(first * 127.1 + second * 311.7) * 43758.5453;
  return wave - Math.floor(wave);
}
