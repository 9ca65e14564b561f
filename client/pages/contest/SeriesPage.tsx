import './table.css';
import './series.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import type { SeriesView } from '../../../shared/contest/views.ts';
import { api, linkTo } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';
import { Action } from '../../ui/Form.tsx';
import { Scroller } from '../../ui/Panel.tsx';
import { Loading, Problem } from '../site/Page.tsx';
import { useSession } from '../site/session.ts';
import { ContestFrame } from './ContestFrame.tsx';
import { REFRESH_MS } from './polling.tsx';
import { describeGame, describeStatus, figureOf, listedSides, scoresOf, titleOf } from './series-words.ts';

/** With `watch` it goes straight on to the first replay, if there is one. */
export function SeriesPage({ id, watch }: { id: string; watch?: string }): JSX.Element {
  const { route } = useLocation();
  const {
    value: series,
    problem,
    reload,
  } = useLoad(() => api('GET /series/:series', { series: id }), [id], REFRESH_MS);
  const first = watch === undefined ? undefined : series?.games[0]?.id;
  useEffect(() => {
    if (first !== undefined) route(`/replays/${first}?series=${id}`, true);
  }, [first]);
  if (!series && problem) return <Problem title="This match cannot be shown" text={problem} />;
  if (!series || first !== undefined) return <Loading what="Opening the match" />;

  const { teams, versions, gamesWon, winner, label } = series;
  const isPair = teams.length === 2;
  return (
    <ContestFrame id={series.contest} title={titleOf(series)}>
      {({ contest }) => (
        <>
          <section class={isPair ? 'card versus' : 'card versus many'} aria-label="Result">
            {listedSides(series).map((side) => (
              <p key={side} class={winner === side ? 'gold' : undefined}>
                {!isPair && <b>{figureOf(series, side)}</b>}
                <a href={`/teams/${teams[side].id}`}>{teams[side].name}</a>
                <small class="muted">Version {versions[side]}</small>
              </p>
            ))}
            <p>
              {isPair && <b>{gamesWon?.join(' – ') ?? 'v'}</b>}
              <small class="muted">
                {[
                  contest.definition.stages.find((stage) => stage.id === series.stage)?.title ?? 'Scrimmage',
                  label,
                  describeStatus(series),
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </small>
            </p>
          </section>
          {series.games.length > 0 && (
            <Games series={series} own={teams.find((team) => team.id === contest.team?.id)?.id} />
          )}
          <OrganiserActions series={series} reload={reload} />
        </>
      )}
    </ContestFrame>
  );
}

function Games({ series, own }: { series: SeriesView; own?: string }): JSX.Element {
  const { id, games } = series;
  return (
    <Scroller label="Games">
      <table class="table">
        <thead>
          <tr>
            {['Game', 'Map', 'Score', 'Outcome', 'Replay'].map((title) => (
              <th key={title} scope="col" class="name">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {games.map((game, number) => {
            const { map, seats } = game.result;
            return (
              <tr key={game.id} class="wordy">
                <td>{number + 1}</td>
                <td>{map}</td>
                <td>{scoresOf(series, game)}</td>
                <td>
                  {describeGame(series, game)}
                  {seats.map(
                    (_, seat) =>
                      seats[seat].why && (
                        <p key={seat} class="problem">
                          {seats[seat].name}: {sentence(seats[seat].why)}
                        </p>
                      ),
                  )}
                </td>
                <td>
                  <a href={`/replays/${game.id}?series=${id}`}>Watch</a>
                  {own && (
                    <>
                      {' '}
                      · <a href={linkTo('GET /teams/:team/logs/:match', { team: own, match: game.id })}>Your log</a>
                    </>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}

function OrganiserActions({
  series: { id, contest, status, held, games },
  reload,
}: {
  series: SeriesView;
  reload(): void;
}): JSX.Element | null {
  const { route } = useLocation();
  if (!useSession().person?.organiser) return null;
  const queue = async (): Promise<void> => {
    const { desk } = await api('GET /contests/:contest/desk', { contest });
    await api('PATCH /contests/:contest/desk', { contest, body: { queue: [...desk.queue, id] } });
    route(`/contests/${contest}/desk`);
  };
  return (
    <div class="row">
      {(status === 'done' || status === 'pending') && (
        <Action
          confirm="Void this result? It is played again if its teams may still meet, and so is whatever followed from it."
          act={() => api('POST /contests/:contest/series/:series/void', { contest, series: id }).then(reload)}
        >
          Void and replay
        </Action>
      )}
      {(held || games.length > 0) && <Action act={queue}>Queue for the broadcast</Action>}
    </div>
  );
}
