/** Only the random are hidden. */
export function disturb(world, _viewer, random) {
  for (let draws = random.between(1, 40); draws > 0; draws--) world.random.coin();
}
