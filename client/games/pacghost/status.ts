import { HIDDEN } from '../../../shared/games/pacghost/cell.ts';
import { frozenFor, isPac } from '../../../shared/games/pacghost/piece.ts';
import { type MazeSight, SECRET } from '../../../shared/games/pacghost/sight.ts';

export interface Status {
  readonly tone: 'frozen' | 'power' | 'ready' | 'plain';
  readonly text: string;
}

/** A piece's condition in a word or two, as far as the viewer knows it. */
export function statusOf({ cells, pieces }: MazeSight, id: number): Status {
  const { timer, place } = pieces[id];
  const frozen = frozenFor(cells, pieces[id]);
  if (frozen > 0) return { tone: 'frozen', text: `frozen ${frozen}` };
  if (timer === SECRET) return { tone: 'plain', text: cells[place] === HIDDEN ? 'in fog' : 'free' };
  if (isPac(id)) return timer > 0 ? { tone: 'power', text: `power ${timer}` } : { tone: 'plain', text: 'free' };
  return timer > 0 ? { tone: 'plain', text: `wait ${timer}` } : { tone: 'ready', text: 'armed' };
}
