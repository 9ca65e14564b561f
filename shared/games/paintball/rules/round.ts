import { type Pair, SEATS } from '../../../game/seats.ts';
import { teamOf } from '../child.ts';
import type { Move } from '../commands.ts';
import { POINTS } from '../events.ts';
import type { Field } from '../field.ts';
import { launchBalls, stepBall, testBall } from './flight.ts';
import { dropItems, pickUpItems, plantFlags, spillBalls } from './items.ts';
import { legalOrders, openRound, type Round } from './orders.ts';
import { startWalks, stepTogether } from './walking.ts';

export const STREAK_ROUNDS = 50;
const END_BONUS = { ballsPerPoint: 2, shield: 6, rapidLauncher: 10 } as const;

export function playRound(field: Field, moves: Pair<Move | null>): void {
  const round = openRound(field, moves);
  cancelUnreadable(round);
  dropItems(round);
  pickUpItems(round);
  changePostures(round);
  plantFlags(round);
  moveAndLaunch(round);
  spillBalls(round);
  rewardCleanStreaks(round);
  field.turn++;
  if (field.turn === field.turns) awardEndBonuses(field);
}

function cancelUnreadable(round: Round): void {
  legalOrders(round, 'unreadable');
}

function changePostures({ orders }: Round): void {
  for (const { child, command } of orders) {
    if (command.verb === 'stand' || command.verb === 'crouch') child.crouching = command.verb === 'crouch';
    if (command.verb === 'defend') child.defending = child.shield;
    if (command.verb === 'undefend') child.defending = false;
  }
}

/** A child or a ball. Its next step comes `(step + 1) / steps` of the way through the round. */
interface Traveller {
  readonly step: number;
  readonly steps: number;
  readonly over: boolean;
}

function moveAndLaunch(round: Round): void {
  const walks = startWalks(round);
  const balls = launchBalls(round);
  const travellers = [...walks, ...balls];
  for (let first = earliest(travellers); first; first = earliest(travellers)) {
    const [now, parts] = [first.step + 1, first.steps];
    const isDue = (traveller: Traveller): boolean =>
      !traveller.over && (traveller.step + 1) * parts === now * traveller.steps;

    stepTogether(round.field, walks.filter(isDue));
    for (const ball of balls) {
      if (isDue(ball)) stepBall(ball);
      if (ball.step > 0 && !ball.over) testBall(round, ball, Math.round((100 * now) / parts));
    }
  }
}

function earliest(travellers: readonly Traveller[]): Traveller | undefined {
  let first: Traveller | undefined;
  for (const traveller of travellers) {
    if (traveller.over) continue;
    if (!first || (traveller.step + 1) * first.steps < (first.step + 1) * traveller.steps) first = traveller;
  }
  return first;
}

function rewardCleanStreaks({ field, painted }: Round): void {
  for (const seat of SEATS) {
    field.cleanStreaks[seat] = painted[seat] ? 0 : field.cleanStreaks[seat] + 1;
    if (field.cleanStreaks[seat] < STREAK_ROUNDS) continue;
    field.cleanStreaks[seat] = 0;
    field.scores[seat] += POINTS.streak;
    field.events.streaks.push(seat);
  }
}

function awardEndBonuses(field: Field): void {
  for (const seat of SEATS) {
    let balls = 0;
    for (const child of field.children.filter(({ id }) => teamOf(id) === seat)) {
      balls += child.balls;
      if (child.shield) field.scores[seat] += END_BONUS.shield;
      if (child.launcher === 'rapid') field.scores[seat] += END_BONUS.rapidLauncher;
    }
    field.scores[seat] += Math.floor(balls / END_BONUS.ballsPerPoint);
  }
}
