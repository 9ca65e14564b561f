import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { COUNTDOWN_MS, type GameSummary, type MatchRequest } from '../../../shared/api/matches.ts';
import { keyOf } from '../../../shared/game/setup.ts';
import { useLoad } from '../../base/hooks.ts';
import { nextLevel } from '../../base/levels.ts';
import { loadCover } from '../../games/index.ts';
import { Action } from '../../ui/Form.tsx';
import { Icon } from '../../viewer/Icon.tsx';
import { HowToPlay } from '../match/HowToPlay.tsx';
import { createMatch } from '../site/match-links.ts';
import { Learning } from './Learning.tsx';
import { LevelPicker } from './LevelPicker.tsx';
import { NewMatch, usualSeatCount } from './NewMatch.tsx';
import { exhibitors, hasLevels, opponentAt } from './opponents.ts';

export function GameCard({ game }: { game: GameSummary }): JSX.Element {
  const { route } = useLocation();
  const cover = useLoad(() => loadCover(keyOf(game)), [keyOf(game)]).value;
  const [dialog, setDialog] = useState<'set-up' | 'guide'>();
  const [level, setLevel] = useState(() => nextLevel(game.id));
  const count = usualSeatCount(game);
  const rivals = Array.from({ length: count - 1 }, () => ({ bot: opponentAt(game, level) }));
  const close = (): void => setDialog(undefined);
  const start = (seats: MatchRequest['seats'], seat?: number): Promise<void> => {
    const countdownMs = game.realTime && seat !== undefined ? COUNTDOWN_MS : 0;
    return createMatch({ game: game.id, seats, countdownMs }, seat).then(route);
  };
  return (
    <article class="card game" aria-label={game.title}>
      <div class="cover">{cover && <Icon art={cover} width={480} />}</div>
      <div class="heading">
        <h2>{game.title}</h2>
        <button type="button" class="link" onClick={() => setDialog('guide')}>
          How to play
        </button>
      </div>
      <p class="muted">{game.tagline}</p>
      {count > 1 && hasLevels(game) && <LevelPicker game={game.id} level={level} onChange={setLevel} />}
      <div class="row">
        <Action primary act={() => start([{ remote: true }, ...rivals], 0)}>
          {['Play', 'Play a bot'][rivals.length] ?? 'Play bots'}
        </Action>
        {count > 1 && (
          <Action act={() => start([{ remote: true }, { remote: true }, ...rivals.slice(1)], 0)}>
            Invite a friend
          </Action>
        )}
        <Action act={() => start(exhibitors(game, count).map((bot) => ({ bot })))}>Watch bots</Action>
        <button type="button" onClick={() => setDialog('set-up')}>
          Set up…
        </button>
      </div>
      <Learning game={game} />
      {dialog === 'set-up' && <NewMatch game={game} opponent={opponentAt(game, level)} onClose={close} />}
      {dialog === 'guide' && <HowToPlay game={game} onClose={close} />}
    </article>
  );
}
