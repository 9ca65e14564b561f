import { type Cell, distanceSquared, type Point } from '../board.ts';
import type { Child } from '../child.ts';
import { isArmed, type Track } from './memory.ts';
import { isOpen, pathBetween, walksOf } from './paths.ts';

/** One thing that an enemy may do this round. */
export interface Guess {
  readonly chance: number;
  /** In the posture that it will have once balls fly. */
  readonly child: Readonly<Child>;
  readonly path: readonly Point[];
}

const BEHAVIOURS = ['stay', 'carryOn', 'veer', 'changeHeight', 'changeShield'] as const;
type Behaviour = (typeof BEHAVIOURS)[number];
type Tally = Record<Behaviour, number>;

/** What an earlier round still counts for after each new one, so that a change of tactics is noticed. */
const FADING = 0.95;
/** A swerve is guessed at by about this many of the possible walks. */
const SWERVES = 5;

/** Learns what the enemy's children tend to do in each kind of situation. */
export class OpponentModel {
  private readonly tallies = new Map<string, Tally>();

  learn(before: Track, after: Track): void {
    const tally = this.tallyOf(before);
    for (const behaviour of BEHAVIOURS) tally[behaviour] *= FADING;
    tally[behaviourShown(before, after)]++;
  }

  guesses(cells: readonly Cell[], track: Track): Guess[] {
    const { child, stride } = track;
    const tally = this.tallyOf(track);
    const total = Object.values(tally).reduce((sum, count) => sum + count);
    const ahead = pathBetween(child, { x: child.x + stride.x, y: child.y + stride.y });
    const blocked = ahead.findIndex((point) => !isOpen(cells, point));
    const walks = walksOf(cells, child);
    const swerves =
      walks.length === 0 ? [[]] : walks.filter((_, index) => index % Math.ceil(walks.length / SWERVES) === 0);
    return [
      { chance: tally.stay / total, child, path: [] },
      { chance: tally.carryOn / total, child, path: blocked < 0 ? ahead : ahead.slice(0, blocked) },
      { chance: tally.changeHeight / total, child: { ...child, crouching: !child.crouching }, path: [] },
      { chance: tally.changeShield / total, child: { ...child, defending: !child.defending }, path: [] },
      ...swerves.map((path) => ({ chance: tally.veer / total / swerves.length, child, path })),
    ].filter(({ chance }) => chance > 0.01);
  }

  private tallyOf(track: Track): Tally {
    const { child } = track;
    const moving = isMoving(track);
    const situation = [child.crouching, child.defending, child.shield, isArmed(child), moving].join();
    const tally = this.tallies.get(situation) ?? {
      stay: 2,
      carryOn: moving ? 1 : 0,
      veer: 0.7,
      changeHeight: 0.2,
      changeShield: child.shield ? 0.5 : 0,
    };
    this.tallies.set(situation, tally);
    return tally;
  }
}

function isMoving({ stride }: Track): boolean {
  return stride.x !== 0 || stride.y !== 0;
}

function behaviourShown(before: Track, after: Track): Behaviour {
  if (before.child.crouching !== after.child.crouching) return 'changeHeight';
  if (before.child.defending !== after.child.defending && after.child.shield) return 'changeShield';
  if (!isMoving(after)) return 'stay';
  return isMoving(before) && distanceSquared(before.stride, after.stride) <= 1 ? 'carryOn' : 'veer';
}
