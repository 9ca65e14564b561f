import './console.css';
import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import type { DeskChanges } from '../../../shared/broadcast/desk.ts';
import { GRAPHICS } from '../../../shared/broadcast/graphics.ts';
import type { ContestView, SeriesSummary } from '../../../shared/contest/views.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import { api } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Copyable } from '../../ui/Copyable.tsx';
import { Action, Check, Form, TextField } from '../../ui/Form.tsx';
import { Panel, Pending } from '../../ui/Panel.tsx';
import { ContestFrame } from '../contest/ContestFrame.tsx';
import { OnlineEntries } from '../contest/OnlineEntries.tsx';
import { titleOf } from '../contest/series-words.ts';
import { BrandPanel } from './BrandPanel.tsx';
import type { DeskProps } from './desk-props.ts';
import { Exhibition } from './Exhibition.tsx';
import { Waits } from './Waits.tsx';

const SEAT_WORDS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth'];

function viewChoices(seats: number): [Viewer, string][] {
  return [
    ['all', 'Everything'],
    ...SEAT_WORDS.slice(0, seats).map((word, seat): [Viewer, string] => [seat, `The ${word} seat's`]),
    ['public', seats === 2 ? 'What both sides know' : 'What every side knows'],
  ];
}

const REHEARSAL_COUNTDOWN_MS = 10_000;

const RECORDINGS = {
  none: 'will be played live',
  busy: 'is being recorded',
  ready: 'is recorded, for a premiere',
} as const;

export function DeskPage({ id }: { id: string }): JSX.Element {
  return (
    <ContestFrame id={id} title="Broadcast desk" forOrganisers>
      {({ contest }) => <Desk contest={contest} />}
    </ContestFrame>
  );
}

function Desk({ contest }: { contest: ContestView }): JSX.Element {
  const { id, definition, champion } = contest;
  const seats = Math.max(...definition.stages.map(({ seats = 2 }) => seats));
  const {
    value: view,
    problem,
    reload,
  } = useLoad(() => api('GET /contests/:contest/desk', { contest: id }), [id], 1000);
  if (!view) return <Pending problem={problem} />;
  const set = (body: DeskChanges): Promise<void> =>
    api('PATCH /contests/:contest/desk', { contest: id, body }).then(() => reload());
  const props = { id, view, reload, set };
  const { origin } = location;
  return (
    <div class="columns">
      <div class="stack">
        <Waits {...props} />
        <iframe class="monitor" title="What the audience sees" src={`/embed/${id}`} />
        <Schedule {...props} />
        {champion && !view.desk.rehearsal && <Exhibition {...props} champion={champion.name} />}
      </div>
      <div class="stack">
        <Controls {...props} seats={seats} />
        <OnlineEntries contest={contest} />
        <BrandPanel {...props} />
        <Panel title="Links">
          <Copyable label="For the audience" text={`${origin}/live/${id}`} />
          <Copyable label="For a projector" text={`${origin}/live/${id}/screen`} />
          <Copyable label="For OBS, on a transparent background" text={`${origin}/live/${id}/overlay`} />
          {GRAPHICS.map((graphic) => (
            <Copyable key={graphic} label={`For OBS, the ${graphic} alone`} text={`${origin}/live/${id}/${graphic}`} />
          ))}
          <Copyable
            label="To embed in a page"
            text={`<iframe src="${origin}/embed/${id}" width="960" height="540" allowfullscreen></iframe>`}
          />
        </Panel>
      </div>
    </div>
  );
}

function Controls({ view: { desk, viewers }, set, seats }: DeskProps & { seats: number }): JSX.Element {
  const views = viewChoices(seats);
  const apply = (text: (name: string) => string, form: FormData): Promise<void> =>
    set({
      pace: Number(text('pace')),
      delaySeconds: Number(text('delay')),
      breakSeconds: Number(text('break')),
      view: views.find(([value]) => String(value) === text('view'))?.[0],
      auto: form.has('auto'),
    });
  const countDown = (text: (name: string) => string): Promise<void> =>
    set({ onAir: true, startsAt: new Date(Date.now() + 60_000 * Number(text('minutes'))).toISOString() });
  const isCounting = desk.onAir && desk.startsAt !== null && Date.parse(desk.startsAt) > Date.now();
  return (
    <Panel title="Controls">
      <div class="row">
        <Action primary={!desk.onAir} act={() => set({ onAir: !desk.onAir, startsAt: null })}>
          {desk.rehearsal ? 'End the rehearsal' : desk.onAir ? 'Go off air' : 'Go on air'}
        </Action>
        {!desk.onAir && (
          <Action
            act={() => set({ rehearsal: true, startsAt: new Date(Date.now() + REHEARSAL_COUNTDOWN_MS).toISOString() })}
          >
            Rehearse
          </Action>
        )}
        {isCounting && (
          <Action primary act={() => set({ startsAt: null })}>
            Start now
          </Action>
        )}
        <Action pressed={desk.paused} act={() => set({ paused: !desk.paused })}>
          {desk.paused ? 'Resume' : 'Pause'}
        </Action>
        <span class={desk.onAir ? 'live' : 'muted'}>{plural(viewers, 'viewer')}</span>
      </div>
      {!desk.onAir && (
        <Form action="Go on air with a countdown" onSubmit={countDown}>
          <TextField label="Minutes to count down" name="minutes" type="number" initial={5} />
        </Form>
      )}
      <Form action="Set caption" onSubmit={(text) => set({ caption: text('caption') })}>
        <TextField label="Caption (empty for none)" name="caption" initial={desk.caption} optional wide />
      </Form>
      <Form action="Apply" onSubmit={apply}>
        <TextField label="Pace (1 is the game's own)" name="pace" type="number" initial={desk.pace} />
        <TextField label="Delay, in seconds" name="delay" type="number" initial={desk.delaySeconds} />
        <TextField label="Breaks, in seconds" name="break" type="number" initial={desk.breakSeconds} />
        <Choice label="View" name="view" choices={views} initial={desk.view} />
        <Check
          label="When the queue is empty, show whatever is kept for the broadcast"
          name="auto"
          initial={desk.auto}
        />
      </Form>
    </Panel>
  );
}

function nameOf(series: SeriesSummary): string {
  return series.label === '' ? titleOf(series) : `${series.label}: ${titleOf(series)}`;
}

function Schedule({ id, view: { desk, showing, queue, held }, set, reload }: DeskProps): JSX.Element {
  const apply = (series: string, action: 'record' | 'release') => (): Promise<void> =>
    api(`POST /contests/:contest/series/:series/${action}`, { contest: id, series }).then(() => reload());
  const waiting = held.filter((series) => !desk.queue.includes(series.id));
  return (
    <Panel title="Running order">
      <ul class="lines">
        {showing && (
          <li>
            <span class="live">{nameOf(showing)}</span>
            <Action act={() => set({ skip: true })}>Skip</Action>
          </li>
        )}
        {queue.map((series, at) => (
          <li key={series.id}>
            <span>
              {at + 1}. {nameOf(series)}
            </span>
            <Action act={() => set({ queue: desk.queue.filter((other) => other !== series.id) })}>Remove</Action>
          </li>
        ))}
        {waiting.map((series) => (
          <li key={series.id}>
            <span>
              {nameOf(series)} <small class="muted">{RECORDINGS[series.recording]}</small>
            </span>
            <span class="row">
              <Action act={() => set({ queue: [...desk.queue, series.id] })}>Queue</Action>
              {series.recording === 'none' && <Action act={apply(series.id, 'record')}>Record now</Action>}
              <Action confirm="Play it and publish its result without showing it?" act={apply(series.id, 'release')}>
                Publish
              </Action>
            </span>
          </li>
        ))}
      </ul>
      <p class="muted">
        Matches that are kept for the broadcast appear here. To show any other as a premiere, queue it from its page.
      </p>
    </Panel>
  );
}
