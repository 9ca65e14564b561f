import '../contest/contest.css';
import './broadcast.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { GRAPHICS } from '../../../shared/broadcast/graphics.ts';
import type { Slide } from '../../../shared/broadcast/overlay.ts';
import { api } from '../../base/api.ts';
import { useChanges, useLoad, useTitle } from '../../base/hooks.ts';
import { ClipButton } from '../../viewer/ClipButton.tsx';
import { Problem, Unloaded } from '../site/Page.tsx';
import { BetweenGames } from './BetweenGames.tsx';
import { coloursOf, Logo, Sponsors } from './Branding.tsx';
import { CheerBar } from './CheerBar.tsx';
import { type Channel, contestChannel, matchChannel, TV_CHANNEL } from './channels.ts';
import { Graphic } from './Graphic.tsx';
import { Notices } from './Notices.tsx';
import { Receiver } from './receiver.ts';

/** `screen` is for a projector and `overlay` for OBS: nobody is at those to work the controls. */
const LAYOUTS = ['page', 'screen', 'overlay', 'embed'] as const;

/** Phaser is large, so it is asked for first. Neither the joining nor the slides between games wait for it. */
const onAirImport = import('./OnAir.tsx');

export function BroadcastPage({ id, layout }: { id: string; layout?: string }): JSX.Element {
  return <Broadcast channel={useMemo(() => contestChannel(id), [id])} layout={layout} />;
}

export function EmbeddedBroadcast({ id }: { id: string }): JSX.Element {
  return <BroadcastPage id={id} layout="embed" />;
}

export function WatchPage({ id, layout }: { id: string; layout?: string }): JSX.Element {
  return <Broadcast channel={useMemo(() => matchChannel(id), [id])} layout={layout} />;
}

export function TvPage({ layout }: { layout?: string }): JSX.Element {
  return <Broadcast channel={TV_CHANNEL} layout={layout} />;
}

function Broadcast({ channel, layout: wanted }: { channel: Channel; layout?: string }): JSX.Element {
  const layout = LAYOUTS.find((known) => known === wanted) ?? 'page';
  const graphic = GRAPHICS.find((known) => known === wanted);
  const { contest, replay } = channel;
  const receiver = useMemo(() => new Receiver(channel), [channel]);
  const { overlay, segment, viewerCount, lost, refusal, failure } = receiver;
  useChanges(receiver);
  useLayoutEffect(() => receiver.open(), [receiver]);
  const { value: onAirModule, problem } = useLoad(() => onAirImport, []);
  // A contest that has never been on air has no overlay to name it.
  const isBlank = contest !== undefined && viewerCount !== undefined && !overlay;
  const blank = useLoad(
    async () => (isBlank ? api('GET /contests/:contest', { contest }) : undefined),
    [contest, isBlank],
  );
  const title = overlay?.title ?? blank.value?.title ?? 'Broadcast';
  useTitle(title);
  const { route } = useLocation();
  useLayoutEffect(() => {
    if (refusal?.status === 410 && replay) route(replay, true);
  }, [refusal]);
  if (graphic) return <Graphic kind={graphic} overlay={overlay} segment={segment} />;
  if (problem !== undefined) return <Unloaded />;
  if (refusal !== undefined) return <Problem title="This broadcast cannot be shown" text={refusal.message} />;
  if (failure !== undefined)
    return <Problem title="This broadcast cannot be shown" text={failure} retry={() => location.reload()} />;

  const slide: Slide | undefined = overlay?.slide ?? (isBlank ? { kind: 'off' } : undefined);
  const isAttended = layout === 'page' || layout === 'embed';
  const series = slide && 'series' in slide ? slide.series : undefined;
  return (
    <div class={`broadcast ${layout}-layout`} style={coloursOf(overlay?.brand)}>
      <header>
        <Logo brand={overlay?.brand} />
        <h1>{layout === 'page' ? <a href={channel.home}>{title}</a> : title}</h1>
        <div class="broadcast-status">
          <span class="muted round">{series && [series.stage, series.label].filter(Boolean).join(' · ')}</span>
          {lost && (
            <span class="badge lost" role="alert">
              Reconnecting
            </span>
          )}
          {overlay?.rehearsal && <span class="badge">Rehearsal</span>}
          {overlay?.paused && <span class="badge">Paused</span>}
          {slide?.kind === 'game' && !overlay?.rehearsal && (
            <Timing
              isRewound={!receiver.isLive}
              isPremiere={slide.premiere}
              recording={contest ? 'Premiere' : 'Replay'}
            />
          )}
          {viewerCount !== undefined && <span class="muted">{viewerCount.toLocaleString()} watching</span>}
        </div>
        {layout === 'page' && slide?.kind === 'game' && (
          <ClipButton
            title={slide.series.names.join(' v ')}
            replay={(seconds) => receiver.stepBack(seconds).then(() => () => receiver.goLive())}
          />
        )}
        {layout === 'page' && (
          <a class="button" href="/docs">
            Manual
          </a>
        )}
        {isAttended && document.fullscreenEnabled && (
          <button
            type="button"
            onClick={() =>
              document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()
            }
          >
            Full screen
          </button>
        )}
      </header>
      {slide?.kind !== 'game' ? (
        <BetweenGames slide={slide} Reel={onAirModule?.Reel} />
      ) : segment && onAirModule ? (
        <onAirModule.OnAir receiver={receiver} segment={segment} slide={slide} hasControls={isAttended} />
      ) : (
        <BetweenGames slide={undefined} />
      )}
      <footer>
        {overlay && <Notices overlay={overlay} />}
        {slide && slide.kind !== 'off' && (
          <CheerBar
            cheering={receiver.cheering}
            series={series}
            isDecided={slide.kind === 'game' && slide.seriesWinner !== undefined}
            hasControls={isAttended}
          />
        )}
      </footer>
      <Sponsors brand={overlay?.brand} />
    </div>
  );
}

interface TimingProps {
  readonly isRewound: boolean;
  readonly isPremiere: boolean;
  /** What this channel calls a game that is not being played now. */
  readonly recording: string;
}

function Timing({ isRewound, isPremiere, recording }: TimingProps): JSX.Element {
  if (isRewound) return <span class="badge">Rewound</span>;
  return isPremiere ? <span class="badge">{recording}</span> : <span class="badge on-air">Live</span>;
}
