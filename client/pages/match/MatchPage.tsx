import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { matchResult } from '../../../shared/replay/result.ts';
import { useChanges } from '../../base/hooks.ts';
import { recordResult } from '../../base/levels.ts';
import { sentence } from '../../base/words.ts';
import { EventLog } from '../../viewer/EventLog.tsx';
import { OrdersKey } from '../../viewer/kept-orders.ts';
import { NotesPanel } from '../../viewer/NotesPanel.tsx';
import { Outcome } from '../../viewer/Outcome.tsx';
import { ViewSwitch } from '../../viewer/ViewSwitch.tsx';
import { holdSeat, ordersKeyOf, releaseSeat } from '../site/held-seats.ts';
import { secretInAddress } from '../site/match-links.ts';
import { Loading, Problem } from '../site/Page.tsx';
import { Coaching } from './Coaching.tsx';
import { DebuggerPanel } from './DebuggerPanel.tsx';
import { Interlude } from './Interlude.tsx';
import { type Live, LiveConnection } from './live.ts';
import { MatchLayout } from './MatchLayout.tsx';
import { useMatchSounds } from './match-sounds.ts';
import { NextSteps } from './NextSteps.tsx';
import { PersonControls } from './PersonControls.tsx';
import { PAUSE_KEY, usePausing } from './pausing.ts';
import { Review } from './Review.tsx';
import { SeatActions } from './SeatActions.tsx';
import { Waiting } from './Waiting.tsx';

export function MatchPage({ id }: { id: string }): JSX.Element {
  useChanges(window, 'hashchange');
  const [token, key] = [secretInAddress('token'), secretInAddress('key')];
  const { route } = useLocation();
  const connection = useMemo(() => new LiveConnection(id, { token, key, attended: true }), [id, token, key]);
  const { live, refusal, displacement, failure, lost } = connection;
  const replayAddress = (turn?: number): string =>
    `/replays/${id}${turn === undefined ? '' : `?turn=${turn}`}${key === undefined ? '' : `#key=${key}`}`;
  const status = live?.facts.status;
  useChanges(connection);
  useEffect(() => connection.open(), [connection]);
  useEffect(() => {
    if (refusal?.status === 410) route(replayAddress(), true);
  }, [refusal]);
  useEffect(() => {
    if (token !== undefined && status !== undefined) (status === 'finished' ? releaseSeat : holdSeat)({ id, token });
  }, [id, token, status]);

  if (refusal && refusal.status !== 410) return <Problem title="This match cannot be shown" text={refusal.message} />;
  if (displacement)
    return <Problem title="This match cannot be shown" text={displacement} retry={() => location.reload()} />;
  if (failure) return <Problem title="This match cannot be shown" text={failure} retry={() => location.reload()} />;
  if (!live) return <Loading what={lost ? `${sentence(lost)} Trying again` : 'Joining the match'} />;
  if (live.facts.error) return <Problem title="The match was called off" text={live.facts.error} />;
  if (live.timeline.length === 0)
    return <Waiting id={id} game={live.game} seats={live.seats} lost={lost !== undefined} />;
  return (
    <OrdersKey.Provider value={token && ordersKeyOf({ id, token })}>
      <LiveMatch key={`${id} ${token}`} id={id} connection={connection} live={live} replayAddress={replayAddress} />
    </OrdersKey.Provider>
  );
}

interface Props {
  readonly id: string;
  readonly connection: LiveConnection;
  readonly live: Live;
  replayAddress(turn?: number): string;
}

function LiveMatch({ id, connection, live, replayAddress }: Props): JSX.Element {
  const { game, ui, timeline, playhead, facts, seats } = live;
  const scene = useMemo(() => ui.createScene(), [ui]);
  const [dismissed, setDismissed] = useState(false);
  useChanges(playhead);

  const seat = connection.hasSeat && typeof timeline.viewer === 'number' ? timeline.viewer : undefined;
  const result = facts.result === '' ? undefined : matchResult.parse(JSON.parse(facts.result));
  const own = seat === undefined ? undefined : seats[seat];
  const playing = seat !== undefined && !result && own?.occupant === 'person' && own.verdict === 'ok' && !own.resigned;
  const pausing = usePausing(connection, live, playing);
  const counts = result && seat !== undefined && own?.occupant === 'person' && facts.firstTurn === 0;
  const level = useMemo(() => (counts ? recordResult(game.id, result, seat) : undefined), [counts]);
  const afterwards = <NextSteps {...{ connection, live, seat, level }} replayAddress={replayAddress()} />;
  useMatchSounds(live, playhead.atRest ? result : undefined, seat);

  return (
    <MatchLayout
      {...{ game, ui, scene, timeline, playhead }}
      sides={seats.map((side, at) => ({ ...side, you: at === seat }))}
      mode={result ? 'final' : 'live'}
      scores={result && playhead.atRest ? result.seats.map(({ score }) => score) : undefined}
      notes={connection.notes}
      lost={connection.lost !== undefined && !result}
      onGuide={pausing?.onDialog}
      headerAction={
        pausing && (
          <button
            type="button"
            aria-keyshortcuts={PAUSE_KEY}
            aria-pressed={pausing.paused}
            title="Pause (full stop key)"
            onClick={pausing.toggle}
          >
            Pause
          </button>
        )
      }
      overField={
        result ? (
          playhead.atRest &&
          !dismissed && (
            <Outcome
              {...{ game, result, seat }}
              review={<Review id={id} seat={seat} addressOf={replayAddress} />}
              onDismiss={() => setDismissed(true)}
            >
              {afterwards}
            </Outcome>
          )
        ) : (
          <Interlude connection={connection} live={live} seat={playing ? seat : undefined} />
        )
      }
    >
      {result && dismissed && <div class="row">{afterwards}</div>}
      {playing && <PersonControls {...{ connection, live, scene, seat }} />}
      {playing && <Coaching {...{ game, ui, scene, timeline, seat }} hints={facts.pausable} />}
      {playing && <SeatActions connection={connection} live={live} onDialog={pausing?.onDialog} />}
      {own?.resigned && !result && <p class="aside-note">You have resigned. The others play on.</p>}
      {seat !== undefined && facts.open && <p class="aside-note">This match is open: spectators see everything.</p>}
      {seat === undefined && facts.open && !game.hidesNothing && (
        <ViewSwitch
          game={game}
          seats={seats.length}
          viewer={timeline.viewer}
          onChange={(viewer) => connection.setView(viewer)}
        />
      )}
      {timeline.viewer === 'public' && !game.hidesNothing && !result && (
        <p class="aside-note">
          While a remote seat plays, spectators see only what {seats.length === 2 ? 'both sides know' : 'is public'}.
          The replay will show everything.
        </p>
      )}
      {facts.breakpoints !== 'off' && seat === undefined && !result && (
        <DebuggerPanel connection={connection} live={live} />
      )}
      {!playing && <ui.Panel snapshot={timeline.snapshot(playhead.index)} viewer={timeline.viewer} scene={scene} />}
      {connection.notes && (
        <NotesPanel game={game} notes={connection.notes} timeline={timeline} index={playhead.index} />
      )}
      <EventLog game={game} entries={timeline.events} upTo={playhead.index} />
    </MatchLayout>
  );
}
