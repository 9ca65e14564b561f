import { opponent } from '../../../game/seats.ts';
import { type Direction, FIELD_REACH, type Place, separation } from '../board.ts';
import { HIDDEN, isWall, isWorthEating } from '../cell.ts';
import { destination, frozenFor, type Piece, type Position, pacsOf } from '../piece.ts';
import type { Memory } from './memory.ts';
import { explore, type Route } from './routes.ts';

/** How many turns further a grazing Pac goes for food it knows of than for ground it has never seen. */
const FOOD_PREFERENCE = 10;

/** The plain tactics of one half turn. It keeps two Pacs from one meal, and two bombs from one Pac. */
export class Tactics {
  private readonly claimed: Place[] = [];
  private readonly blasts: Place[] = [];
  /** The ids of the ghosts whose way is barred by a wall. */
  private readonly barred = new Set<number>();

  constructor(private readonly memory: Memory) {}

  /** To the nearest food worth eating, or else to ground never seen. */
  graze(pac: Readonly<Piece>, position: Position): Direction | undefined {
    const { ground } = this.memory;
    const isFree = (place: Place): boolean => !this.claimed.includes(place);
    const nearest = (wanted: (place: Place) => boolean): Route | undefined =>
      explore(this.memory, position, pac, { visit: (place) => wanted(place) && isFree(place) });
    const food = nearest((place) => isWorthEating(ground[place]));
    const unseen = nearest((place) => ground[place] === HIDDEN);
    const route = food && (!unseen || food.cost <= unseen.cost + FOOD_PREFERENCE) ? food : unseen;
    if (route) this.claimed.push(route.place);
    return route?.first;
  }

  /** Towards the nearest cell within `reach` of a goal. A ghost that `digs` may choose a way through a wall. */
  approach(
    piece: Readonly<Piece>,
    position: Position,
    goals: readonly Place[],
    reach: number,
    digs: boolean,
  ): Direction | undefined {
    const visit = (place: Place): boolean => goals.some((goal) => separation(place, goal) <= reach);
    const first = explore(this.memory, position, piece, { digs, visit })?.first;
    if (first && isWall(position.cells[destination(piece, first)])) this.barred.add(piece.id);
    return first;
  }

  /** Whether a bomb would catch more rival Pacs than own ones, or open the ghost's way at no harm. */
  bombIsUseful(ghost: Readonly<Piece>, { cells, pieces }: Position): boolean {
    const { seat } = this.memory;
    const within = (centre: Place, pac: Readonly<Piece>): boolean => separation(centre, pac.place) <= FIELD_REACH;
    // Yellow moves next only after fields have faded once more, so Green has to renew one a turn earlier.
    const isLoose = (pac: Readonly<Piece>): boolean =>
      frozenFor(cells, pac) <= seat && !this.blasts.some((blast) => within(blast, pac));
    const rivals = pacsOf(pieces, opponent(seat)).filter((pac) => within(ghost.place, pac) && isLoose(pac));
    const own = pacsOf(pieces, seat).filter((pac) => within(ghost.place, pac));
    const useful = rivals.length > own.length || (this.barred.has(ghost.id) && own.length === 0);
    if (useful) this.blasts.push(ghost.place);
    return useful;
  }
}
