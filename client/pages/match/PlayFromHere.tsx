import type { JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { COUNTDOWN_MS } from '../../../shared/api/matches.ts';
import { ONLINE_PREFIX } from '../../../shared/api/online.ts';
import { messageOf } from '../../../shared/base/errors.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { levelBot } from '../../../shared/game/levels.ts';
import type { MatchResult } from '../../../shared/replay/result.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { nextLevel } from '../../base/levels.ts';
import { botLabel } from '../../base/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { ErrorMessage } from '../../ui/Form.tsx';
import { Pending } from '../../ui/Panel.tsx';
import type { Playhead } from '../../viewer/playhead.ts';
import { createMatch } from '../site/match-links.ts';

interface Props {
  readonly id: string;
  readonly game: Game;
  readonly result: MatchResult;
  readonly playhead: Playhead;
}

/** Takes over a side of a finished match, at the turn that its replay shows. */
export function PlayFromHere(props: Props): JSX.Element {
  const { result, playhead } = props;
  const [turn, setTurn] = useState<number>();
  const open = (): void => {
    playhead.jump(Math.min(playhead.index, result.turns - 1));
    setTurn(playhead.index);
  };
  return (
    <>
      <button type="button" disabled={result.turns === 0} onClick={open}>
        Play from here
      </button>
      {turn !== undefined && (
        <Dialog title={`Play from turn ${turn}`} onClose={() => setTurn(undefined)}>
          <TakeOver {...props} turn={turn} />
        </Dialog>
      )}
    </>
  );
}

function TakeOver({ id, game, result, turn }: Props & { turn: number }): JSX.Element {
  const { route } = useLocation();
  const [problem, setProblem] = useState<string>();
  const { value: bots, problem: unlisted } = useLoad(() => botsFor(game), []);
  if (!bots) return <Pending problem={unlisted} />;

  const seats = [...result.seats.keys()];
  const isBot = (seat: number): boolean => bots.includes(result.seats[seat].name);
  const loser = seats.findLast((seat) => result.seats[seat].rank > 1);
  const usual = [...result.seats.map(({ name }) => name), levelBot(nextLevel(game.id)), 'builtin:strong'];
  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const own = Number(form.get('side'));
    const request = {
      from: { match: id, turn },
      seats: seats.map((seat) => (seat === own ? ({ remote: true } as const) : { bot: String(form.get('bot')) })),
      countdownMs: game.pilot ? COUNTDOWN_MS : 0,
    };
    createMatch(request, own).then(route, (error: unknown) => setProblem(messageOf(error)));
  };
  return (
    <form class="form" onSubmit={submit}>
      <Choice
        label="Your side"
        name="side"
        choices={seats.map((seat) => [
          seat,
          `${game.sides[seat].name}, in place of ${botLabel(result.seats[seat].name)}`,
        ])}
        initial={seats.find((seat) => !isBot(seat)) ?? loser}
      />
      {seats.length > 1 && (
        <Choice
          label="Against"
          name="bot"
          choices={bots.map((bot) => [
            bot,
            bot.startsWith(ONLINE_PREFIX) ? `${bot.slice(ONLINE_PREFIX.length)} (online)` : botLabel(bot),
          ])}
          initial={usual.find((bot) => bots.includes(bot))}
        />
      )}
      <ErrorMessage text={problem} />
      <button type="submit" class="primary wide">
        Take over
      </button>
    </form>
  );
}

async function botsFor(game: Game): Promise<string[]> {
  // The short-lived server of `view` has no online bots.
  const [games, bots] = await Promise.all([api('GET /games'), api('GET /bots').catch(() => [])]);
  const online = bots.filter((bot) => bot.online && bot.game === game.id).map(({ name }) => ONLINE_PREFIX + name);
  return [...(games.find(({ id }) => id === game.id)?.bots ?? []), ...online];
}
