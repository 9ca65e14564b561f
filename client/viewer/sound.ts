import { store, stored } from '../base/storage.ts';

/** One note: its pitch in hertz, and its start and length in seconds. */
type Note = readonly [hertz: number, start: number, length: number];

interface Sound {
  readonly wave: OscillatorType;
  readonly notes: readonly Note[];
  /** What each note's pitch is multiplied by as it dies away. */
  readonly bend?: number;
}

const run = (step: number, length: number, ...pitches: number[]): Note[] =>
  pitches.map((hertz, at) => [hertz, at * step, length]);

const SOUNDS = {
  count: { wave: 'sine', notes: run(0, 0.12, 660) },
  start: { wave: 'sine', notes: run(0, 0.4, 990) },
  yourMove: { wave: 'sine', notes: run(0, 0.07, 520) },
  highlight: { wave: 'triangle', notes: run(0.07, 0.16, 587, 880) },
  /** A highlight by which a rival of the listener gains. */
  setback: { wave: 'triangle', notes: run(0, 0.25, 260), bend: 0.45 },
  refused: { wave: 'triangle', notes: run(0.1, 0.08, 175, 175) },
  win: { wave: 'triangle', notes: run(0.12, 0.45, 523, 659, 784, 1047) },
  loss: { wave: 'triangle', notes: run(0.2, 0.45, 392, 311, 262) },
  draw: { wave: 'triangle', notes: run(0.2, 0.35, 440, 440) },
} satisfies Record<string, Sound>;

export type SoundName = keyof typeof SOUNDS;

const VOLUME = 0.16;
const ATTACK_SECONDS = 0.008;
/** A fast game has many highlights a second, which would run together into a drone. */
const REPEAT_MS = 180;
const MUTED_KEY = 'muted';

/** Makes the site's sounds, unless the visitor has muted it. It sends `change` when they do. */
class Speaker extends EventTarget {
  private silent = stored(MUTED_KEY) === true;
  private context: AudioContext | undefined;
  private readonly playedAt = new Map<SoundName, number>();

  get muted(): boolean {
    return this.silent;
  }

  set muted(muted: boolean) {
    this.silent = muted;
    store(MUTED_KEY, muted);
    this.dispatchEvent(new Event('change'));
  }

  /** A browser is silent until its page has been clicked or typed in. What comes before that is dropped, not queued. */
  play(name: SoundName): void {
    const now = performance.now();
    if (this.muted || navigator.userActivation?.hasBeenActive === false) return;
    if (now - (this.playedAt.get(name) ?? -REPEAT_MS) < REPEAT_MS) return;
    this.playedAt.set(name, now);
    this.context ??= new AudioContext();
    if (this.context.state === 'suspended') void this.context.resume();
    const sound: Sound = SOUNDS[name];
    for (const note of sound.notes) schedule(this.context, sound, note);
  }
}

function schedule(context: AudioContext, { wave, bend = 1 }: Sound, [hertz, delay, length]: Note): void {
  const start = context.currentTime + delay;
  const oscillator = new OscillatorNode(context, { type: wave, frequency: hertz });
  const envelope = new GainNode(context, { gain: 0 });
  oscillator.frequency.setValueAtTime(hertz, start).exponentialRampToValueAtTime(hertz * bend, start + length);
  envelope.gain
    .setValueAtTime(0, start)
    .linearRampToValueAtTime(VOLUME, start + ATTACK_SECONDS)
    .exponentialRampToValueAtTime(VOLUME / 100, start + length);
  oscillator.connect(envelope).connect(context.destination);
  oscillator.start(start);
  oscillator.stop(start + length);
}

export const speaker = new Speaker();
