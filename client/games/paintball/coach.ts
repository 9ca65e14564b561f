import type { Seat } from '../../../shared/game/seats.ts';
import { asSeenBy } from '../../../shared/games/paintball/board.ts';
import { lineOf, teamOf } from '../../../shared/games/paintball/child.ts';
import type { Paintball } from '../../../shared/games/paintball/parts.ts';
import { type Coach, inSeries } from '../../viewer/coach.ts';
import { ACTIONS } from './play/actions.ts';

/** The scene itself draws the reasons for cancelled commands. */
export default {
  recall: 30,
  advise(brain, sight, seat) {
    const move = brain.move(sight);
    const plans = sight.children
      .filter(({ id }) => teamOf(id) === seat)
      .map((child) => ({ child, line: lineOf(seat, child.id) }))
      .sort((a, b) => a.line - b.line)
      .map(({ child, line }) => {
        const command = move[line];
        const verb = ACTIONS[command.verb === 'unreadable' ? 'idle' : command.verb].name.toLowerCase();
        const to = 'target' in command ? command.target : undefined;
        return { line, verb, mark: { at: asSeenBy(seat, child), to, text: verb === 'move' ? undefined : verb } };
      });
    const verbs = [...new Set(plans.map(({ verb }) => verb))];
    const whoWould = (verb: string): string =>
      inSeries(plans.flatMap((plan) => (plan.verb === verb ? `${plan.line + 1}` : [])));
    return {
      words: verbs.map((verb) => `${verb} with ${whoWould(verb)}`).join('; '),
      marks: plans.map(({ mark }) => mark),
    };
  },
} satisfies Coach<Paintball, Seat>;
