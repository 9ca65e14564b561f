import './on-air.css';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ReelGame } from '../../../shared/broadcast/overlay.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { gameKey } from '../../../shared/game/setup.ts';
import { readReplay } from '../../../shared/replay/file.ts';
import { download } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { ReplayTimeline } from '../../viewer/replay-timeline.ts';
import { Viewport } from '../../viewer/Viewport.tsx';
import { ClipCaption } from './ClipCaption.tsx';
import { type Lineup, loadLineup } from './lineup.ts';
import { type Clip, clipsOf, useSlowMotion } from './slow-motion.ts';

const CLIPS_PER_GAME = 2;
/** Viewers ask for the replays at some moment within this time, so that they do not all ask at once. */
const SPREAD_MS = 4000;
const NO_CLIPS: readonly ReelClip[] = [];

interface ReelClip extends Clip {
  readonly label: string;
  readonly lineup: Lineup;
  readonly timeline: ReplayTimeline;
}

/** The champion's best moments, over and over. It shows nothing until they have come, or if they cannot. */
export function Reel({ games, champion }: { games: readonly ReelGame[]; champion: string }): JSX.Element | null {
  const { value: clips = NO_CLIPS } = useLoad(async () => {
    await new Promise((resolve) => setTimeout(resolve, SPREAD_MS * Math.random()));
    return (await Promise.all(games.map((game) => loadClips(game, champion)))).flat();
  }, [games.map(({ match }) => match).join()]);
  const playing = useSlowMotion(clips, { loops: true });
  const timeline = playing?.clip.timeline;
  const scene = useMemo(() => playing?.clip.lineup.ui.createScene(), [timeline]);
  if (!playing || !scene || !timeline) return null;
  const { clip, playhead } = playing;
  return (
    <section class="reel viewport" aria-label="The champion’s best moments">
      <Viewport game={clip.lineup.game} {...{ scene, timeline, playhead }} follows />
      <ClipCaption title={clip.label} clip={clip} lineup={clip.lineup} />
    </section>
  );
}

async function loadClips({ match, label, first, names }: ReelGame, champion: string): Promise<ReelClip[]> {
  const response = await download('GET /matches/:match/replay', { match });
  const replay = readReplay(new Uint8Array(await response.arrayBuffer()));
  const standIns = replay.result.seats.length - names.length;
  const lineup = await loadLineup(gameKey(replay), { names, first, standIns });
  const { game, ui, contenders } = lineup;
  const drawn: Game = { ...game, sight: (state, viewer) => lineup.drawnSight(game.sight(state, viewer)) };
  const timeline = new ReplayTimeline(drawn, ui, replay, 'all');
  const last = timeline.length - 1;
  const own = contenders.find(({ name }) => name === champion)?.seat;
  const moments = timeline.story?.keyMoments(last, timeline.events).filter(({ seat }) => seat === own) ?? [];
  return clipsOf(game, timeline, moments, CLIPS_PER_GAME).map((clip) => ({ ...clip, label, lineup, timeline }));
}
