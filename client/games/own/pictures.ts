import { copyJson } from '../../../shared/game/json.ts';
import type { OwnGame, OwnSight } from '../../../shared/game/rules.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { View, ViewContext } from '../../../shared/game/view.ts';
import { isTransient } from '../../base/api.ts';
import { fetchView } from '../../base/games.ts';
import { legalMovesIn } from './moves.ts';
import { type Arrangement, arrange } from './picture/arrange.ts';

/** A view that cannot be loaded fails when it is called, so that its game can still be played. */
export async function loadView(game: OwnGame): Promise<View | undefined> {
  if (!game.source?.hasView) return undefined;
  try {
    const view = await fetchView(game);
    if (typeof view === 'function') return view as View;
    throw new Error('the default export of a view must be a function from a sight to a picture');
  } catch (error) {
    if (isTransient(error)) throw error;
    return () => {
      throw error;
    };
  }
}

/** Calls a view, on a copy of the sight as it may well sort or reverse a list. Throws what the view throws. */
export function pictureOf(
  game: OwnGame,
  view: View,
  sight: OwnSight,
  viewer: Viewer,
  selected?: ViewContext['selected'],
): Arrangement {
  const context = {
    viewer,
    turn: sight.turn,
    sides: game.sides.slice(0, sight.seats),
    moves: legalMovesIn(game, sight),
    selected,
  };
  return arrange(view(copyJson(sight.sight), context));
}
