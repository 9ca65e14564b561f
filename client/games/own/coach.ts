import type { OwnParts } from '../../../shared/game/rules.ts';
import type { Coach } from '../../viewer/coach.ts';
import { moveLabel } from './moves.ts';

export default {
  advise(brain, sight, seat) {
    if (!sight.toMove.includes(seat)) return { words: 'wait for its turn', marks: [] };
    const move = brain.move(sight);
    return { words: move === null ? 'pass' : `play “${moveLabel(move)}”`, marks: [] };
  },
} satisfies Coach<OwnParts>;
