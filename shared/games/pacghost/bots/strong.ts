import type { Brain } from '../../../game/contract.ts';
import type { Random } from '../../../game/random.ts';
import { opponent, type Seat } from '../../../game/seats.ts';
import {
  CELL_COUNT,
  type Direction,
  NOWHERE,
  PLACES,
  type Place,
  separation,
  windowAround,
  xOf,
  yOf,
} from '../board.ts';
import { HIDDEN, isWorthEating, POSITIVE, POWER } from '../cell.ts';
import type { PacGhost } from '../parts.ts';
import { ghostsOf, hindrance, isPac, type Piece, type Position, pacsOf, slotOf } from '../piece.ts';
import { draftMove } from './draft.ts';
import { Memory } from './memory.ts';
import { explore, routeTo } from './routes.ts';
import { type Skill, STRONG } from './skill.ts';
import { Tactics } from './tactics.ts';

/** What a Pac hopes to gain at a cell, by its ground. */
const WORTH: Readonly<Record<number, number>> = { [POSITIVE]: 5, [POWER]: 13, [HIDDEN]: 1.5 };
/** The share of a goal's surroundings that counts towards it, so that rich corners come first. */
const NEIGHBOURHOOD = 0.08;
/** A Pac keeps its goal unless another is better by this factor, so that it does not dither. */
const STICKINESS = 1.25;
/** What each step from the nearest rival ghost adds to a goal's worth, as a share, up to so many steps. */
const SAFETY = { perStep: 0.15, steps: 30 } as const;
/** A goal keeps this share of its worth if a rival Pac is `within` so many cells, and nearer even with a `detour`. */
const RACE = { worth: 0.5, within: 6, detour: 1.5 } as const;

/** Pacs forage by worth per turn and shun armed ghosts. Ghosts take turns at keeping a rival Pac frozen. */
export function createStrong(seat: Seat, random: Random, skill: Skill = STRONG): Brain<PacGhost> {
  const memory = new Memory(seat);
  const headings = new Map<number, Direction | undefined>();
  const goals: Place[] = [NOWHERE, NOWHERE];
  const penalties = new Uint8Array(CELL_COUNT);
  // A slight bias towards some cells, or every game on a map with fixed food would be the same game.
  const biases = PLACES.map(() => 1 + random.fraction() / 10);

  function markDangers({ pieces }: Position): void {
    penalties.fill(0);
    for (const { id, place } of ghostsOf(pieces, opponent(seat))) {
      if (memory.rearms[id] <= memory.turn + 2) for (const near of windowAround(place)) penalties[near] = skill.danger;
    }
  }

  function worthOf(goal: Place, slot: number): number {
    let around = 0;
    for (const place of windowAround(goal)) {
      around += memory.ground[place] === HIDDEN ? 0.5 : (WORTH[memory.ground[place]] ?? 0);
    }
    const worth = WORTH[memory.ground[goal]] + NEIGHBOURHOOD * around;
    const matesGoal = goals[1 - slot];
    const isCrowded = matesGoal !== NOWHERE && separation(goal, matesGoal) <= 3;
    return worth * biases[goal] * (goal === goals[slot] ? STICKINESS : 1) * (isCrowded ? 0.4 : 1);
  }

  function forage(pac: Readonly<Piece>, position: Position): Direction | undefined {
    const slot = slotOf(pac.id);
    let [best, bestRate, weighed] = [NOWHERE, 0, 0];
    const visit = (place: Place, cost: number): boolean => {
      if (!WORTH[memory.ground[place]]) return false;
      const rivalry = skill.watchesRivals ? rivalryAt(place, cost, position, opponent(seat)) : 1;
      const rate = (rivalry * worthOf(place, slot)) / (cost + 1);
      if (rate > bestRate) [best, bestRate] = [place, rate];
      return ++weighed === skill.goals;
    };
    explore(memory, position, pac, { penalties, visit });
    goals[slot] = best;
    return best === NOWHERE ? undefined : routeTo(best).first;
  }

  function hunt(ghost: Readonly<Piece>, position: Position, tactics: Tactics): Direction | undefined {
    // When a Pac has nothing left to walk to, any food that remains is behind walls.
    const walledIn = goals.includes(NOWHERE) ? PLACES.filter((place) => isWorthEating(memory.ground[place])) : [];
    if (walledIn.length > 0) return tactics.approach(ghost, position, walledIn, 0, true);
    const prey = pacsOf(position.pieces, opponent(seat)).map(({ place }) => place);
    return tactics.approach(ghost, position, prey, skill.closesTo, true);
  }

  /** A piece that overshoots runs on as it was going, for as long as the way is free. */
  function steer(piece: Readonly<Piece>, position: Position, tactics: Tactics): Direction | undefined {
    const heading = headings.get(piece.id);
    const runsOn =
      skill.overshoot > 0 && heading && !hindrance(position, piece, heading) && random.chance(skill.overshoot);
    const step = runsOn ? heading : isPac(piece.id) ? forage(piece, position) : hunt(piece, position, tactics);
    headings.set(piece.id, step);
    return step;
  }

  return {
    move(sight) {
      memory.observe(sight);
      markDangers(sight);
      const tactics = new Tactics(memory);
      return draftMove(sight, seat, {
        step: (piece, position) => steer(piece, position, tactics),
        bomb: (ghost, position) =>
          (skill.alertness === 1 || random.chance(skill.alertness)) && tactics.bombIsUseful(ghost, position),
      });
    },
  };
}

/** How much more or less a goal that is `cost` turns away is worth, for where the rival's pieces stand. */
function rivalryAt(goal: Place, cost: number, { pieces }: Position, rival: Seat): number {
  // Ghosts cannot cross the border as Pacs do, so the far side of it counts as far from them.
  const steps = ghostsOf(pieces, rival).map(
    ({ place }) => Math.abs(xOf(place) - xOf(goal)) + Math.abs(yOf(place) - yOf(goal)),
  );
  const isLost = pacsOf(pieces, rival).some(
    ({ place }) => separation(place, goal) < Math.min(RACE.within, cost / RACE.detour),
  );
  return (1 + SAFETY.perStep * Math.min(SAFETY.steps, ...steps)) * (isLost ? RACE.worth : 1);
}
