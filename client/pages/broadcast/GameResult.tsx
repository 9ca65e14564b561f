import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import { DECIDED_BY, gameName } from '../../../shared/broadcast/captions.ts';
import type { GameSlide } from '../../../shared/broadcast/overlay.ts';
import { numbered } from '../../../shared/formats/format.ts';
import { inSeatOrder, inSideOrder } from '../../../shared/formats/series.ts';
import { ordinal, sentence } from '../../base/words.ts';
import { TROUBLE_WORDS } from './Troubles.tsx';

export function GameResult({ slide }: { slide: GameSlide }): JSX.Element {
  const { series, number, result, seriesWinner } = slide;
  const names = seatNames(slide);
  const winner = result?.winner ?? null;
  const game = gameName(slide);
  const gameLine =
    winner === null ? `${game[0].toUpperCase()}${game.slice(1)} is drawn` : `${names[winner]} wins ${game}`;
  const isOneGame = series.length === 'One game' && number === 1;
  const scores = inSideOrder(slide.first, result?.seats ?? [], 2).map(({ score }) => score);
  const decidedBy = series.tieBreak?.decidedBy;
  if (names.length === 1) {
    return (
      <section class="game-result" role="status">
        <h2>{names[0]} scores</h2>
        <p class="large-number">{result?.seats[0].score}</p>
      </section>
    );
  }
  return (
    <section class="game-result" role="status">
      <h2>
        {seriesWinner === undefined
          ? gameLine
          : seriesWinner === null
            ? 'The match is drawn'
            : `${series.names[seriesWinner]} wins the match${decidedBy ? ` ${DECIDED_BY[decidedBy]}` : ''}`}
      </h2>
      {decidedBy && decidedBy !== 'games' ? (
        <p>
          It was level at {series.gamesWon.join('–')} after {plural(number, 'game')}.
        </p>
      ) : names.length === 2 ? (
        <>
          <p class="large-number">{(isOneGame ? scores : series.gamesWon).join(' – ')}</p>
          <small class="muted">{isOneGame ? 'Final score' : 'Games won'}</small>
        </>
      ) : (
        <ol class="places-taken" aria-label={`Game ${number}`}>
          {result?.seats
            .map(({ rank, score }, seat) => ({ rank, score, seat }))
            .sort((a, b) => a.rank - b.rank)
            .map(({ rank, score, seat }) => (
              <li key={seat}>
                <small>{ordinal(rank)}</small> <span>{names[seat]}</span> <b>{score}</b>
              </li>
            ))}
        </ol>
      )}
      <p class="muted">
        {sentence(seriesWinner === undefined || isOneGame ? (result?.reason ?? '') : `${gameLine}: ${result?.reason}`)}
      </p>
      {result?.seats.map(
        ({ verdict }, seat) =>
          verdict !== 'ok' && (
            <p key={seat} class="trouble">
              {names[seat]} {TROUBLE_WORDS[verdict]}.
            </p>
          ),
      )}
    </section>
  );
}

function seatNames({ series, first, standIns = 0 }: GameSlide): string[] {
  return [...inSeatOrder(first, series.names), ...numbered(standIns).map(() => 'Stand-in')];
}
