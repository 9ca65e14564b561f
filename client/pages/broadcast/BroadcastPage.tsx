import '../contest/contest.css';
import './broadcast.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Slide } from '../../../shared/broadcast/overlay.ts';
import { api } from '../../base/api.ts';
import { useChanges, useLoad, useTitle } from '../../base/hooks.ts';
import logo from '../../logo.svg';
import { Problem, Unloaded } from '../site/Page.tsx';
import { BetweenGames } from './BetweenGames.tsx';
import { CheerBar } from './CheerBar.tsx';
import { Receiver } from './receiver.ts';

/** `screen` is for a projector and `overlay` for OBS: nobody is at those to work the controls. */
const LAYOUTS = ['page', 'screen', 'overlay', 'embed'] as const;

/** Phaser is large, so it is asked for first. Neither the joining nor the slides between games wait for it. */
const onAirImport = import('./OnAir.tsx');

export function BroadcastPage({ id, layout: wanted }: { id: string; layout?: string }): JSX.Element {
  const layout = LAYOUTS.find((known) => known === wanted) ?? 'page';
  const receiver = useMemo(() => new Receiver(id), [id]);
  const { overlay, segment, viewerCount, lost, refusal, failure } = receiver;
  useChanges(receiver);
  useLayoutEffect(() => receiver.open(), [receiver]);
  const { value: onAirModule, problem } = useLoad(() => onAirImport, []);
  // A contest that has never been on air has no overlay to name it.
  const isBlank = viewerCount !== undefined && !overlay;
  const blank = useLoad(
    async () => (isBlank ? api('GET /contests/:contest', { contest: id }) : undefined),
    [id, isBlank],
  );
  const title = overlay?.title ?? blank.value?.title ?? 'Broadcast';
  useTitle(title);
  if (problem !== undefined) return <Unloaded />;
  if (refusal !== undefined) return <Problem title="This broadcast cannot be shown" text={refusal} />;
  if (failure !== undefined)
    return <Problem title="This broadcast cannot be shown" text={failure} retry={() => location.reload()} />;

  const slide: Slide | undefined = overlay?.slide ?? (isBlank ? { kind: 'off' } : undefined);
  const isAttended = layout === 'page' || layout === 'embed';
  const series = slide && 'series' in slide ? slide.series : undefined;
  return (
    <div class={`broadcast ${layout}-layout`}>
      <header>
        <img src={logo} alt="" />
        <h1>{layout === 'page' ? <a href={`/contests/${id}`}>{title}</a> : title}</h1>
        <div class="broadcast-status">
          <span class="muted round">{series && [series.stage, series.label].filter(Boolean).join(' · ')}</span>
          {lost && (
            <span class="badge lost" role="alert">
              Reconnecting
            </span>
          )}
          {overlay?.paused && <span class="badge">Paused</span>}
          {slide?.kind === 'game' && <Timing isRewound={!receiver.isLive} isPremiere={slide.premiere} />}
          {viewerCount !== undefined && <span class="muted">{viewerCount.toLocaleString()} watching</span>}
        </div>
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
        <div aria-live="polite">{overlay?.caption && <p class="caption">{overlay.caption}</p>}</div>
        {slide && slide.kind !== 'off' && (
          <CheerBar
            cheering={receiver.cheering}
            series={series}
            isDecided={slide.kind === 'game' && slide.seriesWinner !== undefined}
            hasControls={isAttended}
          />
        )}
      </footer>
    </div>
  );
}

function Timing({ isRewound, isPremiere }: { isRewound: boolean; isPremiere: boolean }): JSX.Element {
  if (isRewound) return <span class="badge">Rewound</span>;
  return isPremiere ? <span class="badge">Premiere</span> : <span class="badge on-air">Live</span>;
}

export function EmbeddedBroadcast({ id }: { id: string }): JSX.Element {
  return <BroadcastPage id={id} layout="embed" />;
}
