import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { levelBot } from '../../../shared/game/levels.ts';
import { Action } from '../../ui/Form.tsx';
import { createMatch, creationOf, rematch } from '../site/match-links.ts';
import type { Live, LiveConnection } from './live.ts';

interface Props {
  readonly connection: LiveConnection;
  readonly live: Live;
  readonly seat?: number;
  /** The level to offer, after a win. */
  readonly level?: number;
  readonly replayAddress: string;
}

/** Where a finished match leads. */
export function NextSteps({ connection, live, seat, level, replayAddress }: Props): JSX.Element {
  const { route } = useLocation();
  const { game, facts, seats } = live;
  const { id, token } = connection;
  const request = creationOf(id)?.request;
  const climb = (next: number): Promise<void> => {
    const { tickMs, countdownMs } = facts;
    const rivals = seats.map((_, at) => (at === seat ? ({ remote: true } as const) : { bot: levelBot(next) }));
    return createMatch({ ...request, game: game.id, seats: rivals, tickMs, countdownMs }, seat).then(route);
  };
  const isOffered = facts.rematch === 'offered' && !facts.pausable;
  return (
    <>
      <a class="button" href={replayAddress}>
        Watch the replay
      </a>
      {seat !== undefined && token !== undefined && facts.rematch !== 'off' && (
        <Action primary={level === undefined} act={() => rematch({ id, token }, seat).then(route)}>
          {isOffered ? 'Accept the rematch' : 'Rematch'}
        </Action>
      )}
      {level !== undefined && (
        <Action primary act={() => climb(level)}>
          Play level {level}
        </Action>
      )}
      {seat === undefined && request && <Action act={() => createMatch(request).then(route)}>Another match</Action>}
    </>
  );
}
