import type { Overlay } from '../../shared/broadcast/overlay.ts';
import { keyOf } from '../../shared/game/setup.ts';
import type { LiveMatch } from '../live/live-match.ts';
import type { Programme } from './local-feed.ts';
import {
  namesOnAir,
  RESULT_STEPS,
  repeat,
  type Show,
  seriesOfOne,
  showLive,
  showReplay,
  spectatorOf,
} from './match-show.ts';

/** A casual match's own channel. */
export function matchChannel(match: LiveMatch): Programme {
  return titled(namesOnAir(match.summary.names).join(' v '), showWhole(match));
}

/** Makes a programme of a show that has no desk. */
export async function* titled(title: string, show: Show): Programme {
  for await (const { game, slide, encoder, caption = '' } of show) {
    const overlay: Overlay = { title, game: keyOf(game), caption, paused: false, slide };
    yield { overlay, encoder };
  }
}

/** Shows a casual match as its room's spectators see it, and then its result. */
export async function* showCasual(match: LiveMatch): Show {
  const { game } = match.plan;
  const series = seriesOfOne(match.id, game.title, '', match.summary.names);
  const caption = match.open ? undefined : 'The players could be watching, so only what all of them know is shown';
  const live = showLive(match, series, () => spectatorOf(match));
  try {
    let step = await live.next();
    for (; !step.done; step = await live.next()) yield { caption, ...step.value };
    if (step.value) yield* repeat(step.value, RESULT_STEPS);
  } finally {
    await live.return(undefined);
  }
}

/** A match that was played in the fog is shown again without it, once it is over. */
async function* showWhole(match: LiveMatch): Show {
  const { game } = match.plan;
  yield* showCasual(match);
  const replay = match.report?.replay;
  if (!replay) yield { game, slide: { kind: 'off' }, caption: match.error };
  else if (!match.open)
    yield yield* showReplay(
      game,
      replay,
      seriesOfOne(match.id, game.title, 'With nothing hidden', match.summary.names),
    );
}
