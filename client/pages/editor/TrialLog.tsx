import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { readLog } from '../../../shared/replay/notes.ts';
import type { Timeline } from '../../viewer/timeline.ts';
import type { TrialRecord } from './trial-run.ts';
import type { Printed, SourceLine } from './worker/messages.ts';

const LINES_SHOWN = 100;

interface Props {
  readonly record: TrialRecord;
  readonly timeline: Timeline;
  readonly index: number;
  onPick(at: SourceLine): void;
}

/** What the bot printed and which of its orders were cancelled, up to the turn on show, the latest turn first. */
export function TrialLog({ record, timeline, index, onPick }: Props): JSX.Element {
  const entries = useMemo(() => {
    const alerts = timeline.events
      .filter(({ kind, seat }) => kind === 'alert' && seat === record.trial.seat)
      .map(({ turn, text }) => ({ turn: turn - 1, text, isAlert: true }));
    const lines = record.printed.filter(({ text }) => readLog(text).lines.length > 0);
    const all: (Printed & { isAlert?: boolean })[] = [...lines, ...alerts];
    return all.sort((a, b) => b.turn - a.turn);
  }, [record, timeline]);
  const first = entries.findIndex(({ turn }) => turn <= index);
  const shown = first < 0 ? [] : entries.slice(first, first + LINES_SHOWN);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section class="card trial-log" aria-label="Your bot’s log" tabIndex={0}>
      {entries.length === 0 && (
        <p class="muted">
          What your bot writes with <code>console.error</code> appears here, with any order that the rules cancel.
        </p>
      )}
      {shown.map(({ turn, text, at, isAlert }, place) => (
        <p key={first + place} class={isAlert ? 'problem' : undefined}>
          <small class="muted">Turn {turn}</small>
          <samp>{text}</samp>
          {at && <LineLink at={at} onPick={onPick} />}
        </p>
      ))}
    </section>
  );
}

export function LineLink({ at, onPick }: { at: SourceLine; onPick(at: SourceLine): void }): JSX.Element {
  return (
    <button type="button" class="link" onClick={() => onPick({ ...at })}>
      {at.file}:{at.line}
    </button>
  );
}
