import type { JSX } from 'preact';
import type { Trouble } from '../../../shared/broadcast/overlay.ts';
import type { Lineup } from './lineup.ts';

/** How long a missed move stays announced, in the game's own time. */
const LATE_MS = 5000;

export const TROUBLE_WORDS: Readonly<Record<Trouble['cause'], string>> = {
  ok: '',
  late: 'missed a move',
  crashed: 'crashed',
  timeout: 'ran out of time',
  memory: 'ran out of memory',
  protocol: 'broke the protocol',
  disconnected: 'lost its connection',
  'build-failed': 'did not build',
};

/** Announces each bot that has failed to move, once the picture has reached that turn. */
export function Troubles(props: { troubles: readonly Trouble[]; lineup: Lineup; turn: number }): JSX.Element {
  const { troubles, lineup, turn: shown } = props;
  const current = troubles.filter(
    ({ turn, cause }) => turn <= shown && (cause !== 'late' || (shown - turn) * lineup.game.tickMs < LATE_MS),
  );
  return (
    <div class="troubles" role="status">
      {current.map(({ seat, turn, cause }) => (
        <p key={seat}>
          <strong>
            {lineup.contenders.find((one) => one.seat === lineup.drawnSeat(seat))?.name} {TROUBLE_WORDS[cause]}
          </strong>{' '}
          on turn {turn}
          {cause !== 'late' && ', and makes no more moves'}
        </p>
      ))}
    </div>
  );
}
