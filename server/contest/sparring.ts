import { COUNTDOWN_MS } from '../../shared/api/matches.ts';
import type { Person } from '../../shared/contest/views.ts';
import { Random } from '../../shared/game/random.ts';
import { seatCount, seatRange } from '../../shared/game/setup.ts';
import { Refusal } from '../base/refusal.ts';
import { freshSeed } from '../games/maps.ts';
import type { LivePlan } from '../live/live-match.ts';
import { planMatch } from '../live/plan.ts';
import type { Backend } from './backend.ts';
import { findContest } from './contest.ts';
import { loadMap } from './maps.ts';
import { botOf, checkSparring, practiceTerms } from './series/scrimmages.ts';
import { findTeam, requireTeam } from './teams.ts';

/** Plans a live match in which a contestant or an organiser plays by hand against a team's bot, which takes every other seat. */
export async function planSparring(
  { db, runner }: Pick<Backend, 'db' | 'runner'>,
  person: Person,
  teamId: string,
): Promise<LivePlan> {
  const team = await findTeam(db, teamId);
  if (!person.organiser) await requireTeam(db, team.contest, person);
  const contest = await findContest(db, team.contest);
  await checkSparring({ db, contest }, person, team);
  const { game } = contest;
  if (seatRange(game).max === 1) throw new Refusal(409, `${game.title} is for one player: play it from the lobby`);
  const { options, maps } = await practiceTerms({ db, contest });
  const entrant = await runner.enter(botOf(team).id, team.name);
  return planMatch(
    {
      game: game.id,
      options,
      seats: [
        { remote: true, name: person.name },
        ...Array.from({ length: seatCount(game) - 1 }, () => ({ bot: team.name })),
      ],
      countdownMs: game.pilot ? COUNTDOWN_MS : 0,
    },
    { enter: async () => entrant },
    { game, map: await loadMap(db, contest, new Random(freshSeed()).pick(maps)) },
  );
}
