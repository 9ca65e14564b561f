import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { matchResult } from '../../../shared/replay/result.ts';
import { useChanges } from '../../base/hooks.ts';
import { sentence } from '../../base/words.ts';
import { Action } from '../../ui/Form.tsx';
import { EventLog } from '../../viewer/EventLog.tsx';
import { NotesPanel } from '../../viewer/NotesPanel.tsx';
import { Outcome } from '../../viewer/Outcome.tsx';
import { ViewSwitch } from '../../viewer/ViewSwitch.tsx';
import { createMatch, creationOf, secretInAddress } from '../site/match-links.ts';
import { Loading, Problem } from '../site/Page.tsx';
import { Countdown } from './Countdown.tsx';
import { DebuggerPanel } from './DebuggerPanel.tsx';
import { type Live, LiveConnection } from './live.ts';
import { MatchLayout } from './MatchLayout.tsx';
import { PersonControls } from './PersonControls.tsx';
import { Waiting } from './Waiting.tsx';

export function MatchPage({ id }: { id: string }): JSX.Element {
  useChanges(window, 'hashchange');
  const [token, key] = [secretInAddress('token'), secretInAddress('key')];
  const { route } = useLocation();
  const connection = useMemo(() => new LiveConnection(id, { token, key }), [id, token, key]);
  const { live, refusal, displacement, failure, lost } = connection;
  const replayAddress = `/replays/${id}${key === undefined ? '' : `#key=${key}`}`;
  useChanges(connection);
  useEffect(() => connection.open(), [connection]);
  useEffect(() => {
    if (refusal?.status === 410) route(replayAddress, true);
  }, [refusal]);

  if (refusal && refusal.status !== 410) return <Problem title="This match cannot be shown" text={refusal.message} />;
  if (displacement)
    return <Problem title="This match cannot be shown" text={displacement} retry={() => location.reload()} />;
  if (failure) return <Problem title="This match cannot be shown" text={failure} retry={() => location.reload()} />;
  if (!live) return <Loading what={lost ? `${sentence(lost)} Trying again` : 'Joining the match'} />;
  if (live.facts.error) return <Problem title="The match was called off" text={live.facts.error} />;
  if (live.timeline.length === 0)
    return <Waiting id={id} game={live.game} seats={live.seats} lost={lost !== undefined} />;
  return <LiveMatch key={id} id={id} connection={connection} live={live} replayAddress={replayAddress} />;
}

interface Props {
  readonly id: string;
  readonly connection: LiveConnection;
  readonly live: Live;
  readonly replayAddress: string;
}

function LiveMatch({ id, connection, live, replayAddress }: Props): JSX.Element {
  const { game, ui, timeline, playhead, facts, seats } = live;
  const { route } = useLocation();
  const scene = useMemo(() => ui.createScene(), [ui]);
  const [dismissed, setDismissed] = useState(false);
  useChanges(playhead);

  const seat = connection.hasSeat && typeof timeline.viewer === 'number' ? timeline.viewer : undefined;
  const result = facts.result === '' ? undefined : matchResult.parse(JSON.parse(facts.result));
  const playing = seat !== undefined && !result && seats[seat].occupant === 'person' && seats[seat].verdict === 'ok';
  const creation = creationOf(id);
  const again = creation && (() => createMatch(creation.request, creation.seat).then(route));
  const afterwards = (
    <>
      <a class="button primary" href={replayAddress}>
        Watch the replay
      </a>
      {again && <Action act={again}>{seat === undefined ? 'Another match' : 'Play again'}</Action>}
    </>
  );

  return (
    <MatchLayout
      {...{ game, ui, scene, timeline, playhead }}
      sides={seats.map((side, at) => ({ ...side, you: at === seat }))}
      mode={result ? 'final' : 'live'}
      scores={result && playhead.atRest ? result.seats.map(({ score }) => score) : undefined}
      notes={connection.notes}
      lost={connection.lost !== undefined && !result}
      overField={
        facts.turn === 0 && facts.countdownMs > 0 ? (
          <Countdown ms={facts.countdownMs} />
        ) : (
          result &&
          playhead.atRest &&
          !dismissed && (
            <Outcome {...{ game, result, seat }} onDismiss={() => setDismissed(true)}>
              {afterwards}
            </Outcome>
          )
        )
      }
    >
      {result && dismissed && <div class="row">{afterwards}</div>}
      {playing && <PersonControls {...{ connection, live, scene, seat }} />}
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
