// The last bit of Math.sin and its kin is up to the JavaScript engine. These use only the four
// operations, which are exact everywhere, and are within about 1e-15 of the true values.

const QUARTER_TURN = Math.PI / 2;
/** What π/2 exceeds QUARTER_TURN by. */
const QUARTER_TURN_REST = 6.123233995736766e-17;

/** The arctangents of 0, 1/8, ... 1. */
const ARCTANGENTS = [
  0, 0.12435499454676144, 0.24497866312686414, 0.35877067027057225, 0.4636476090008061, 0.5585993153435624,
  0.6435011087932844, 0.7188299996216245, 0.7853981633974483,
];

/** For finite arguments that are not both zero. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  const acute = up > across ? QUARTER_TURN - arctangent(across / up) : arctangent(up === 0 ? 0 : up / across);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 || Object.is(y, -0) ? -angle : angle;
}

/** From 0 to 1: the nearest known angle, plus a power series for the small rest. */
function arctangent(slope: number): number {
  const eighths = Math.round(slope * 8);
  const rest = (slope - eighths / 8) / (1 + (slope * eighths) / 8);
  let series = 0;
  for (let power = 15; power >= 3; power -= 2) series = rest * rest * (1 / power - series);
  return ARCTANGENTS[eighths] + (rest - rest * series);
}

export function sin(angle: number): number {
  return sineAhead(angle, 0);
}

export function cos(angle: number): number {
  return sineAhead(angle, 1);
}

/** The sine of `angle` plus so many quarter turns. */
function sineAhead(angle: number, quarters: number): number {
  const nearest = Math.round(angle / QUARTER_TURN);
  const rest = angle - nearest * QUARTER_TURN - nearest * QUARTER_TURN_REST;
  const quadrant = (nearest + quarters) & 3;
  const isSine = quadrant % 2 === 0;
  let series = 0;
  for (let power = isSine ? 19 : 18; power >= 2; power -= 2) {
    series = ((rest * rest) / (power * (power - 1))) * (1 - series);
  }
  const value = isSine ? rest - rest * series : 1 - series;
  return quadrant < 2 ? value : -value;
}
