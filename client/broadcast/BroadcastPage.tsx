import '../contest/contest.css';
import './broadcast.css';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Scene } from '../../shared/broadcast/slate.ts';
import { useChanges, useTitle } from '../hooks.ts';
import logo from '../logo.svg';
import { Problem } from '../pages/Page.tsx';
import { Interlude } from './Interlude.tsx';
import { OnAir } from './OnAir.tsx';
import { Receiver } from './receiver.ts';

/** `screen` is for a projector and `overlay` for OBS: nobody is at those to work the controls. */
const LAYOUTS = ['page', 'screen', 'overlay', 'embed'] as const;

export function BroadcastPage({ id, layout: wanted }: { id: string; layout?: string }): JSX.Element {
  const layout = LAYOUTS.find((known) => known === wanted) ?? 'page';
  const receiver = useMemo(() => new Receiver(id), [id]);
  const { slate, take, crowd, lost, refusal } = receiver;
  useChanges(receiver);
  useEffect(() => receiver.open(), [receiver]);
  useTitle(slate?.title ?? 'Broadcast');
  if (refusal !== undefined) return <Problem title="This broadcast cannot be shown" text={refusal} />;

  const scene: Scene | undefined = slate?.scene ?? (crowd === undefined ? undefined : { kind: 'off' });
  const isAttended = layout === 'page' || layout === 'embed';
  const bout = scene && 'bout' in scene ? scene.bout : undefined;
  return (
    <div class={`broadcast ${layout}-layout`}>
      <header>
        <img src={logo} alt="" />
        <h1>
          {layout === 'page' ? (
            <a href={`/contests/${id}`}>{slate?.title ?? 'Contest'}</a>
          ) : (
            (slate?.title ?? 'Ringside')
          )}
        </h1>
        <span class="muted billing">{bout && [bout.stage, bout.label].filter(Boolean).join(' · ')}</span>
        {lost && (
          <span class="flag lost" role="alert">
            Reconnecting
          </span>
        )}
        {slate?.paused && <span class="flag">Paused</span>}
        {scene?.kind === 'game' && (
          <span class={scene.premiere ? 'flag' : 'flag on-air'}>{scene.premiere ? 'Premiere' : 'Live'}</span>
        )}
        {crowd !== undefined && <span class="muted crowd">{crowd.toLocaleString()} watching</span>}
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
      {scene?.kind === 'game' ? (
        take && <OnAir receiver={receiver} take={take} scene={scene} hasControls={isAttended} />
      ) : (
        <Interlude scene={scene} />
      )}
      <footer aria-live="polite">{slate?.caption && <p class="caption">{slate.caption}</p>}</footer>
    </div>
  );
}

export function EmbeddedBroadcast({ id }: { id: string }): JSX.Element {
  return <BroadcastPage id={id} layout="embed" />;
}
