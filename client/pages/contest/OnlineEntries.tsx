import type { JSX } from 'preact';
import { websocketTerms } from '../../../shared/contest/definition.ts';
import type { ContestView, TeamView } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { Copyable } from '../../ui/Copyable.tsx';
import { Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';

function Presence({ online }: { online: boolean }): JSX.Element {
  return <small class={online ? 'chip won' : 'chip lost'}>{online ? 'Online' : 'Offline'}</small>;
}

/** The teams that play by websocket, with those that are offline first. */
export function OnlineEntries({ contest }: { contest: ContestView }): JSX.Element | null {
  const entries = contest.onlineEntries?.toSorted((a, b) => Number(a.online) - Number(b.online)) ?? [];
  if (entries.length === 0) return null;
  return (
    <Panel title="Online bots">
      <p class="muted">
        {entries.filter(({ online }) => online).length} of {entries.length} online. A bot that stays offline for{' '}
        {websocketTerms(contest.definition).waitSeconds} s forfeits its game.
      </p>
      <ul class="lines">
        {entries.map(({ id, name, online }) => (
          <li key={id}>
            <a class="team-name" href={`/teams/${id}`}>
              {name}
            </a>
            <Presence online={online} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}

interface Props {
  readonly team: TeamView;
  readonly contest: ContestView;
  onChange(): void;
}

/** Says whether a team's online bot is there, and lets its members choose and connect one. */
export function TeamOnlineBot({ team, contest, onChange }: Props): JSX.Element | null {
  const entry = contest.onlineEntries?.find(({ id }) => id === team.id);
  const mayEnter =
    team.mine && contest.team?.id === team.id && contest.definition.websocket && contest.noSubmissions === null;
  if (!entry && !mayEnter) return null;
  const { allowanceMs, waitSeconds } = websocketTerms(contest.definition);
  const { name, author } = (entry && team.submissions.find(({ status }) => status === 'good')) ?? {};
  const enter = async (text: (name: string) => string): Promise<void> => {
    await api('POST /teams/:team/online-bot', { team: team.id, body: { name: text('name') } });
    onChange();
  };
  return (
    <Panel title={entry ? 'Online bot' : 'Or play from your own machine'}>
      {entry && (
        <p class="row">
          <span>{name === undefined ? 'This team plays from its own machine.' : <strong>{name}</strong>}</span>
          <Presence online={entry.online} />
        </p>
      )}
      {name !== undefined && (
        <>
          <Copyable
            label="Keep this running"
            text={`ringside connect ${location.origin} mybot --game ${contest.game} --name ${name.includes(' ') ? `"${name}"` : name} --token TOKEN`}
          />
          <p class="muted">
            Replace <code>mybot</code> with your bot, and <code>TOKEN</code> with a token from the{' '}
            <a href="/account">account page</a> of {author}, who must stay in the team and can read{' '}
            <a href="/bots">the bot's live log</a>.
          </p>
        </>
      )}
      {team.mine && (
        <p class="muted">
          An <a href="/docs/online-bots">online bot</a> has {allowanceMs} ms more for each move, for the network. It
          forfeits a game that has waited {waitSeconds} s for it. Your latest choice plays, whether that is an upload or
          an online bot.
        </p>
      )}
      {mayEnter && (
        <Form action="Enter this bot" clears onSubmit={enter}>
          <TextField label={entry ? "Another bot's name" : "Your bot's name, old or new"} name="name" />
        </Form>
      )}
    </Panel>
  );
}
