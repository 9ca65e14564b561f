import { requestOf } from '../../shared/api/request.ts';
import { listedGames } from '../../shared/games/index.ts';
import { readDesk } from '../broadcast/desk.ts';
import { namesOnAir } from '../broadcast/match-show.ts';
import { findContest } from '../contest/contest.ts';
import { viewSeries } from '../contest/reports/series.ts';
import type { Preview } from './client-page.ts';
import type { Services } from './routes/services.ts';

/**
 * What a link to a page shows where it is shared. It says who plays and never how it went, even when
 * that is public, as whoever sees the link may not have watched yet.
 */
export async function previewOf(
  { db, registry }: Pick<Services, 'db' | 'registry'>,
  path: string,
): Promise<Preview | undefined> {
  const [, page, id] = path.split('/');
  if (page === 'tv') {
    const text = 'Bots playing games, around the clock: the best live match, or a good recent one.';
    return { title: 'Ringside TV', text, picture: posterPath(listedGames()[0].id) };
  }
  if (!/^[\w-]+$/.test(id ?? '')) return undefined;
  if (page === 'matches' || page === 'replays' || page === 'watch') {
    const { names, game } = await registry.summary(id);
    const title = listedGames().find((listed) => listed.id === game)?.title ?? game;
    return { title: namesOnAir(names).join(' v '), text: `Watch this match of ${title}.`, picture: posterPath(game) };
  }
  if (!['series', 'contests', 'live', 'embed'].includes(page)) return undefined;

  const series = page === 'series' ? await viewSeries(db, id) : undefined;
  const { id: contest, definition, game } = await findContest(db, series?.contest ?? id);
  const image = (await readDesk(db, contest)).desk.brand?.logo;
  const picture = image
    ? requestOf('GET /contests/:contest/images/:image', { contest, image }).path
    : posterPath(game.id);
  if (!series) return { title: definition.title, text: `Watch bots play ${game.title} for the title.`, picture };
  const title = series.teams.map(({ name }) => name).join(' v ');
  return { title, text: `${[definition.title, series.label].filter(Boolean).join(', ')}. Watch it here.`, picture };
}

function posterPath(game: string): string {
  return requestOf('GET /games/:game/poster.png', { game }).path;
}
