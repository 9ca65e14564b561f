import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { WHO_READS_SOURCE } from '../../../shared/contest/uploads.ts';
import type { ContestView } from '../../../shared/contest/views.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Action } from '../../ui/Form.tsx';
import { Pending } from '../../ui/Panel.tsx';
import { useSession } from '../site/session.ts';

interface Props {
  readonly game: Game;
  readonly file: File;
  onClose(): void;
}

export function SubmitDialog({ game, file, onClose }: Props): JSX.Element {
  const { person } = useSession();
  const { value: contests, problem } = useLoad(() => contestsOf(game), [game, person]);
  return (
    <Dialog title="Submit to a contest" onClose={onClose}>
      {!contests && <Pending problem={problem} />}
      {contests?.length === 0 && <p>This server has no {game.title} contest in progress.</p>}
      {contests?.map((contest) => (
        <section key={contest.id} class="stack">
          <h3>{contest.title}</h3>
          <Entry contest={contest} file={file} />
        </section>
      ))}
      {contests?.some(({ team }) => team) && <p class="muted">{WHO_READS_SOURCE}</p>}
    </Dialog>
  );
}

async function contestsOf(game: Game): Promise<ContestView[]> {
  const open = (await api('GET /contests')).filter((contest) => contest.game === game.id && !contest.champion);
  return Promise.all(open.map(({ id }) => api('GET /contests/:contest', { contest: id })));
}

function Entry({ contest: { id, team, noSubmissions }, file }: { contest: ContestView; file: File }): JSX.Element {
  const [version, setVersion] = useState<number>();
  if (noSubmissions) return <p class="muted">{sentence(noSubmissions)}</p>;
  if (!team)
    return (
      <p>
        First sign in and join a team on <a href={`/contests/${id}`}>the contest’s page</a>. Your bot stays here.
      </p>
    );
  if (version !== undefined)
    return (
      <p role="status">
        Submitted as version {version}. <a href={`/teams/${team.id}`}>Follow it on your team’s page</a>.
      </p>
    );
  const submit = async (): Promise<void> =>
    setVersion(
      (await api('POST /teams/:team/submissions', { team: team.id, query: { name: file.name }, file })).version,
    );
  return (
    <div class="row">
      <Action primary act={submit}>
        Submit for {team.name}
      </Action>
    </div>
  );
}
