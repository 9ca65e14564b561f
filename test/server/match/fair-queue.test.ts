import { expect, test } from 'vitest';
import { FairQueue } from '../../../server/match/fair-queue.ts';

/** Queues jobs of [visitor, milliseconds, interactive] on a clock that only they move, and gives them as they ran. */
async function run(jobs) {
  let now = 0;
  const [queue, order] = [new FairQueue(() => now), []];
  const add = (job) =>
    new Promise((resolve) =>
      queue.add({ visitor: job[0], interactive: job[2] ?? false }, () => {
        now += job[1];
        resolve(order.push(job));
      }),
    );
  await Promise.all(jobs.map(add));
  return order;
}

test('visitors get equal time, not equal numbers of jobs', async () => {
  const order = await run([...Array(50).fill(['hog', 10]), ...Array(100).fill(['guest', 1])]);
  const untilGuestIsDone = order.slice(
    0,
    order.findLastIndex(([visitor]) => visitor === 'guest'),
  );
  expect(untilGuestIsDone.filter(([visitor]) => visitor === 'hog')).toHaveLength(10);
});

test("a person's job does not wait behind the same visitor's batch", async () => {
  const person = ['school', 1, true];
  expect((await run([...Array(50).fill(['school', 10]), person])).indexOf(person)).toBe(1);
});

test('a job runs at once while the thread keeps up', () => {
  const ran = [];
  const queue = new FairQueue(() => 0);
  for (const visitor of ['a', 'b', 'a']) queue.add({ visitor, interactive: false }, () => ran.push(visitor));
  expect(ran).toEqual(['a', 'b', 'a']);
});
