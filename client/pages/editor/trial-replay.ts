import type { Game } from '../../../shared/game/contract.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';
import { seatCount } from '../../../shared/game/setup.ts';
import type { Notes } from '../../../shared/replay/notes.ts';
import type { Script } from '../../../shared/replay/playback.ts';
import type { TrialRecord } from './trial-run.ts';

/** A match that the bot did not finish is cut short as if everyone had resigned, so that it plays up to there. */
export function scriptOf(game: Game, { trial: { terms }, moves, times }: TrialRecord): Script {
  const seats = seatCount(game, terms.seats);
  return {
    rulesVersion: game.rulesVersion,
    map: terms.map,
    options: {},
    seed: String(terms.seed),
    seats,
    moves: [...moves],
    resignations: seatNumbers(seats).map((seat) => ({ seat, turn: times.length })),
  };
}

/** The bot's log by turn, from which the viewer takes its drawings. */
export function notesOf(game: Game, { trial, times, printed }: TrialRecord): Notes {
  const own = times.map((ms, turn) => ({ turn, ms, log: '' }));
  for (const { turn, text } of printed) if (own[turn]) own[turn].log += `${text}\n`;
  return seatNumbers(seatCount(game, trial.terms.seats)).map((seat) => (seat === trial.seat ? own : []));
}
