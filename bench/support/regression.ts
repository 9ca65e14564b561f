export interface Example {
  readonly inputs: readonly number[];
  /** From 0 to 1. */
  readonly target: number;
}

const SWEEPS = 300;

/** Logistic regression without an intercept, by Newton steps on one weight at a time. `ridge` pulls the weights to 0. */
export function fitLogistic(examples: readonly Example[], ridge: number): number[] {
  const weights = examples[0].inputs.map(() => 0);
  const logOdds = new Float64Array(examples.length);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    weights.forEach((weight, column) => {
      let [slope, curvature] = [ridge * weight, ridge];
      examples.forEach(({ inputs, target }, row) => {
        const chance = 1 / (1 + Math.exp(-logOdds[row]));
        slope += (chance - target) * inputs[column];
        curvature += chance * (1 - chance) * inputs[column] ** 2;
      });
      const step = Math.max(-1, Math.min(1, slope / curvature));
      weights[column] -= step;
      examples.forEach(({ inputs }, row) => {
        logOdds[row] -= step * inputs[column];
      });
    });
  }
  return weights;
}
