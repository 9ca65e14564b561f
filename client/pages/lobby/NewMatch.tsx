import type { JSX, TargetedSubmitEvent } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { COUNTDOWN_MS, type GameSummary, type MatchRequest } from '../../../shared/api/matches.ts';
import { ONLINE_PREFIX } from '../../../shared/api/online.ts';
import { messageOf } from '../../../shared/base/errors.ts';
import { seatNumbers } from '../../../shared/game/seats.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { botLabel } from '../../base/words.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { ErrorMessage } from '../../ui/Form.tsx';
import { createMatch } from '../site/match-links.ts';
import { PACES } from '../site/paces.ts';
import { OptionFields, optionsIn } from './OptionFields.tsx';

const CLOCKS = [
  ['', 'No clock'],
  [60_000, '60 s a move'],
  [20_000, '20 s a move'],
  [5000, '5 s a move'],
  [500, '0.5 s, for bots'],
] as const;

/** How many play, unless someone chooses: as near to four as the game allows. */
export function usualSeatCount({ seats: { min, max } }: GameSummary): number {
  return Math.max(min, Math.min(4, max));
}

interface Props {
  readonly game: GameSummary;
  /** The bot that the other seats start with. */
  readonly opponent: string;
  onClose(): void;
}

export function NewMatch({ game, opponent, onClose }: Props): JSX.Element {
  const { route } = useLocation();
  const [problem, setProblem] = useState<string>();
  const [starting, setStarting] = useState(false);
  const { min, max } = game.seats;
  const [count, setCount] = useState(usualSeatCount(game));
  const seats = seatNumbers(count);
  const online = useLoad(() => api('GET /bots'), []).value?.filter((bot) => bot.online && bot.game === game.id) ?? [];
  const players = [
    ['me', 'Me'],
    ['invited', 'A friend or my own bot, by invitation'],
    ...game.bots.map((bot) => [bot, botLabel(bot)] as const),
    ...online.map(({ name }) => [ONLINE_PREFIX + name, `${name} (online)`] as const),
  ] as const;

  const submit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    setStarting(true);
    createMatch(
      requestFrom(form, game, seats),
      seats.find((seat) => form.get(`seat ${seat}`) === 'me'),
    )
      .then(route, (error: unknown) => setProblem(messageOf(error)))
      .finally(() => setStarting(false));
  };

  return (
    <Dialog title={game.title} onClose={onClose}>
      <form class="form" onSubmit={submit}>
        {min < max && (
          <label class="field wide">
            Players
            <select value={count} onChange={({ currentTarget }) => setCount(Number(currentTarget.value))}>
              {seatNumbers(max - min + 1).map((more) => (
                <option key={more}>{min + more}</option>
              ))}
            </select>
          </label>
        )}
        {seats.map((seat) => (
          <Choice
            key={seat}
            label={game.sides[seat].name}
            name={`seat ${seat}`}
            choices={players}
            initial={seat === 0 ? 'me' : opponent}
          />
        ))}
        {game.maps.length > 1 && (
          <Choice label="Map" name="map" choices={[['', 'Any'], ...game.maps.map((map) => [map, map] as const)]} />
        )}
        <Choice label="Pace" name="pace" choices={PACES} initial={1} />
        {!game.realTime && <Choice label="Clock" name="clock" choices={CLOCKS} />}
        <OptionFields specs={game.options} />
        <label class="field">
          Seed
          <input name="seed" placeholder="Random" inputMode="numeric" />
        </label>
        <label class="check">
          <input type="checkbox" name="open" />
          Let spectators see everything (a second tab then lifts the fog)
        </label>
        <ErrorMessage text={problem} />
        <button type="submit" class="primary wide" disabled={starting}>
          {starting ? 'Getting the bots ready…' : 'Start the match'}
        </button>
      </form>
    </Dialog>
  );
}

function requestFrom(form: FormData, game: GameSummary, seats: readonly number[]): MatchRequest {
  const text = (name: string): string | undefined => String(form.get(name) ?? '').trim() || undefined;
  return {
    game: game.id,
    seats: seats.map((seat) => {
      const bot = text(`seat ${seat}`) ?? '';
      return game.bots.includes(bot) || bot.startsWith(ONLINE_PREFIX) ? { bot } : { remote: true };
    }),
    map: text('map'),
    seed: text('seed'),
    options: optionsIn(form, game.options),
    tickMs: game.tickMs * Number(text('pace')),
    moveMs: Number(text('clock')) || undefined,
    countdownMs: game.realTime ? COUNTDOWN_MS : 0,
    open: form.has('open'),
  };
}
