import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GameSummary } from '../../../shared/api/matches.ts';
import { ONLINE_PATH } from '../../../shared/api/online.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Panel } from '../../ui/Panel.tsx';

/** A reply that does nothing, as JavaScript. An operator's own game takes `null`. */
const IDLE_REPLIES: Readonly<Record<string, string>> = {
  paintball: String.raw`'idle\nidle\nidle\nidle'`,
  tanks: "'- - 0'",
  pacghost: "'F F F F F N N N'",
  codeside: 'new Int32Array([1, 0])',
  battlecode: "';'",
};

interface Props {
  readonly game: GameSummary;
  readonly logKey: string;
  readonly guests: boolean;
}

export function Instructions({ game, logKey, guests }: Props): JSX.Element {
  const [typed, setTyped] = useState('');
  // Nothing that a shell would read as more than a word.
  const name = typed.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[._-]+/, '') || 'mybot';
  const query = new URLSearchParams({ game: game.id, name, key: logKey });
  const address = `${location.origin.replace(/^http/, 'ws')}${ONLINE_PATH}?${query}`;
  const flags = `--name ${name} --key ${logKey}${guests ? '' : ' --token TOKEN'}`;
  return (
    <Panel title="Connect your bot">
      <p class="muted">
        {guests ? 'A guest needs no account. With a token' : 'This site takes no guests. With a token'} from{' '}
        <a href="/account">your account</a>, the name is yours for good and earns a rating. The{' '}
        <a href="/docs/online-bots">manual</a> has the rest.
      </p>
      <label class="field">
        Its name
        <input maxLength={40} placeholder="mybot" onInput={({ currentTarget }) => setTyped(currentTarget.value)} />
      </label>
      <Copyable label="With Ringside" text={`ringside connect ${location.origin} mybot --game ${game.id} ${flags}`} />
      <Copyable label="With a websocket kit" text={`python3 online.py ${location.origin} ${flags}`} />
      <Copyable label="The address, for a client of your own" text={address} />
      {guests && (
        <label class="field">
          A whole bot that stands still: paste it into this page’s console, or into Node 22
          <textarea
            class="snippet"
            readOnly
            rows={8}
            wrap="off"
            value={snippet(address, IDLE_REPLIES[game.id] ?? "'null'")}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </label>
      )}
    </Panel>
  );
}

function snippet(address: string, reply: string): string {
  return `const think = (state) => ${reply};
new WebSocket('${address}').onmessage = ({ data }) => {
  const { type, botUrl } = JSON.parse(data);
  if (type !== 'match') return console.log(data);
  const seat = new WebSocket(botUrl);
  seat.onmessage = ({ data }) => seat.send(think(data));
};`;
}
