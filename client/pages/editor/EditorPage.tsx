import './editor.css';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../shared/base/errors.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { Random } from '../../../shared/game/random.ts';
import { seatCount, type Terms } from '../../../shared/game/setup.ts';
import { api } from '../../base/api.ts';
import { useLoad, useTitle } from '../../base/hooks.ts';
import { botLabel } from '../../base/words.ts';
import { type LoadedGame, loadGame } from '../../games/index.ts';
import { Action, ErrorMessage } from '../../ui/Form.tsx';
import { HowToPlay } from '../match/HowToPlay.tsx';
import { Brand, Loading, Problem } from '../site/Page.tsx';
import { useSession } from '../site/session.ts';
import { CodeEditor } from './CodeEditor.tsx';
import { saveFile, useDraft, zipOf } from './draft.ts';
import { SubmitDialog } from './SubmitDialog.tsx';
import { TrialView } from './TrialView.tsx';
import { runTrial, type TrialRecord } from './trial-run.ts';
import { mainFileOf, type SourceLine, type Sources, type Trial } from './worker/messages.ts';

export function EditorPage({ game }: { game: string }): JSX.Element {
  const { value, problem } = useLoad(
    () => Promise.all([loadGame(game), api('GET /games/:game/kit', { game })]),
    [game],
  );
  if (problem) return <Problem title="The editor cannot be opened" text={problem} />;
  return value ? <Editor key={value[0].game.id} {...value[0]} kit={value[1]} /> : <Loading what="Opening the editor" />;
}

function Editor({ game, ui, kit }: LoadedGame & { kit: Sources }): JSX.Element {
  const { sources, ...draft } = useDraft(game.id, kit);
  const { hasAccounts } = useSession();
  const rivals = useMemo(() => rivalsIn(game), []);
  const [rival, setRival] = useState(rivals[0]);
  const [seat, setSeat] = useState(0);
  const [seed, setSeed] = useState(1);
  const [goTo, setGoTo] = useState<SourceLine>();
  const [file, setFile] = useState(mainFileOf(sources));
  const [dialog, setDialog] = useState<'guide' | 'submit'>();
  const terms = useMemo(() => termsFor(game, BigInt(seed)), [seed]);
  const trial: Trial = { game: game.id, terms, sources, seat, rival };
  const { record, count, turn, problem, run, stop } = useRuns(game, trial);
  const close = (): void => setDialog(undefined);
  const pick = (at: SourceLine): void => {
    setFile(at.file);
    setGoTo(at);
  };
  useTitle(`Write a ${game.title} bot`);

  return (
    <div class="editor">
      <header class="row">
        <Brand />
        <h1>Write a {game.title} bot</h1>
        <button type="button" onClick={() => setDialog('guide')}>
          Rules
        </button>
        <Action confirm="Throw your changes away, and start from the kit again?" act={async () => draft.reset()}>
          Start again
        </Action>
        <button type="button" onClick={() => saveFile(zipOf(game.id, sources))}>
          Download
        </button>
        {hasAccounts && (
          <button type="button" onClick={() => setDialog('submit')}>
            Submit…
          </button>
        )}
      </header>
      <main>
        <section class="writing" aria-label="Your bot">
          <div class="row files">
            {[...new Set([mainFileOf(sources), ...Object.keys(sources)])].map((path) => (
              <button key={path} type="button" aria-pressed={path === file} onClick={() => setFile(path)}>
                {path}
              </button>
            ))}
            <small class={draft.isKept ? 'muted' : 'problem'}>
              {draft.isKept ? 'Kept in this browser' : 'This browser will not keep it: download it'}
            </small>
          </div>
          <CodeEditor
            key={draft.edition}
            {...{ file, goTo }}
            text={sources[file]}
            failure={record.trial.sources[file] === sources[file] ? record.failure : undefined}
            onChange={(text) => draft.write(file, text)}
            onRun={run}
          />
          <div class="row running">
            <button type="button" class="primary" title="Ctrl+Enter" onClick={turn === undefined ? run : stop}>
              {turn === undefined ? 'Run' : 'Stop'}
            </button>
            <label>
              against
              <select value={rival} onChange={({ currentTarget }) => setRival(currentTarget.value)}>
                {rivals.map((name) => (
                  <option key={name} value={name}>
                    {botLabel(`builtin:${name}`)}
                  </option>
                ))}
              </select>
            </label>
            <label>
              as
              <select value={seat} onChange={({ currentTarget }) => setSeat(Number(currentTarget.value))}>
                {game.sides.slice(0, seatCount(game)).map(({ name }, at) => (
                  <option key={name} value={at}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
            <label title="The seed settles the map, and all else that is left to chance">
              seed
              <input
                type="number"
                min={0}
                value={seed}
                onChange={({ currentTarget }) =>
                  setSeed(Math.min(Math.abs(Math.trunc(currentTarget.valueAsNumber)) || 0, 1e15))
                }
              />
            </label>
            {turn !== undefined && <span class="muted">Playing turn {turn}…</span>}
          </div>
          <ErrorMessage text={problem} />
        </section>
        <section class="watching" aria-label="Its match" aria-busy={turn !== undefined}>
          <TrialView key={count} {...{ game, ui, record }} onPick={pick} />
        </section>
      </main>
      {dialog === 'guide' && <HowToPlay game={game} onClose={close} />}
      {dialog === 'submit' && <SubmitDialog game={game} file={zipOf(game.id, sources)} onClose={close} />}
    </div>
  );
}

interface Runs {
  /** Before the first run, the opening position. */
  readonly record: TrialRecord;
  readonly count: number;
  /** How far a run in progress has come. */
  readonly turn?: number;
  readonly problem?: string;
  run(): void;
  stop(): void;
}

function useRuns(game: Game, trial: Trial): Runs {
  const [shown, setShown] = useState<Pick<Runs, 'record' | 'count'>>({
    record: { trial, moves: [], times: [], printed: [] },
    count: 0,
  });
  const [turn, setTurn] = useState<number>();
  const [problem, setProblem] = useState<string>();
  const running = useRef<AbortController | undefined>(undefined);
  const stop = (): void => running.current?.abort();
  useEffect(() => stop, []);

  const run = async (): Promise<void> => {
    stop();
    const own = new AbortController();
    running.current = own;
    setTurn(0);
    setProblem(undefined);
    try {
      const record = await runTrial(game, trial, own.signal, setTurn);
      if (running.current === own) setShown(({ count }) => ({ record, count: count + 1 }));
    } catch (error) {
      setProblem(messageOf(error));
    }
    if (running.current === own) setTurn(undefined);
  };
  return { ...shown, turn, problem, run, stop };
}

/** The levels first. */
function rivalsIn({ bots }: Game): string[] {
  const names = Object.keys(bots);
  return [...new Set([...names.filter((name) => name.startsWith('level')), 'random', ...names])];
}

function termsFor({ maps }: Game, seed: bigint): Terms {
  const random = new Random(seed);
  return { seed, map: maps.listed ? random.pick(maps.listed) : { name: 'Generated', text: maps.generate(random) } };
}
