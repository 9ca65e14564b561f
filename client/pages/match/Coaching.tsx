import './coaching.css';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Game, Sight } from '../../../shared/game/contract.ts';
import { useLoad } from '../../base/hooks.ts';
import type { LoadedGame } from '../../games/index.ts';
import { loadCoach } from '../../games/teaching.ts';
import type { Coach } from '../../viewer/coach.ts';
import { keepKeysForTheGame, useKeys } from '../../viewer/keys.ts';
import { type Mark, useMarks } from '../../viewer/marks.ts';
import type { FieldScene } from '../../viewer/scene.ts';
import type { Timeline } from '../../viewer/timeline.ts';
import { Adviser } from './adviser.ts';

const HINT_KEY = ',';
/** In a fast game, a hint changes no more often than this, and a refusal stays for this long. */
const [HINT_MS, REFUSAL_MS] = [200, 2000];

interface Props extends LoadedGame {
  readonly scene: FieldScene;
  readonly timeline: Timeline;
  readonly seat: number;
  /** Whether the person may have hints. */
  readonly hints: boolean;
}

/** Which side is the person's, what wins, why an order failed, and on request what a strong bot would do. */
export function Coaching({ game, ui, scene, timeline, seat, hints }: Props): JSX.Element {
  const coach = useLoad(() => loadCoach(game), [game]).value;
  const adviser = useMemo(() => coach && new Adviser(game, coach, timeline, seat), [coach, timeline]);
  const [wanted, setWanted] = useState(false);
  const { sight } = timeline.snapshot(timeline.length - 1);
  const beat = Math.floor(timeline.length / (game.pilot ? Math.ceil(HINT_MS / game.tickMs) : 1));
  const advice = useMemo(() => (hints && wanted ? adviser?.advise() : undefined), [adviser, hints, wanted, beat]);
  useMarks(scene, 'hint', advice?.marks ?? []);
  useMarks(scene, 'refusal', useRefusals(game, coach, sight, seat));
  useKeys(({ key, repeat }) => {
    if (key === HINT_KEY && !repeat) setWanted(!wanted);
    return hints && key === HINT_KEY;
  });

  const { name, colour } = game.sides[seat];
  return (
    <section class="coaching" aria-label="Your goal" style={{ '--side': colour }}>
      <p>
        <b>Your side is {name}.</b> {ui.presentation?.goal ?? game.tagline}
      </p>
      {hints && (
        <button
          type="button"
          aria-pressed={wanted}
          aria-keyshortcuts={HINT_KEY}
          title="Show what a strong bot would do (comma key)"
          onMouseDown={keepKeysForTheGame}
          onClick={() => setWanted(!wanted)}
        >
          Hint
        </button>
      )}
      {advice && <p class="advice">A strong bot would {advice.words}.</p>}
    </section>
  );
}

function useRefusals(game: Game, coach: Coach | undefined, sight: Sight, seat: number): readonly Mark[] {
  const latest = useRef<{ marks: readonly Mark[]; turn: number }>({ marks: [], turn: 0 });
  const marks = coach?.refusals?.(sight, seat) ?? [];
  if (marks.length > 0) latest.current = { marks, turn: sight.turn };
  return (sight.turn - latest.current.turn) * game.tickMs < REFUSAL_MS ? latest.current.marks : [];
}
