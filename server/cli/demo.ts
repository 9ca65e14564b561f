import { readDefinition } from '../../shared/contest/definition.ts';
import { PRESETS, stagesFor } from '../../shared/contest/presets.ts';
import { allGames } from '../../shared/games/index.ts';
import { newId } from '../base/secret.ts';
import { setDesk } from '../broadcast/desk.ts';
import { editContest } from '../contest/contest.ts';
import { createContest } from '../contest/setup.ts';
import { addSubmission } from '../contest/submissions.ts';
import { addTeam } from '../contest/teams.ts';
import { type Database, timestamp } from '../store/database.ts';

const ID = 'demo';
const QUALIFYING_MS = 30_000;

/** Each team's name and its built-in bot. No two have the same, so that no match is a bot against itself. */
const TEAMS: Readonly<Record<string, string>> = {
  'Off By One': 'level7',
  'Null Pointers': 'level4',
  'Greedy Geese': 'level5',
  'Stack Smashers': 'level6',
  'Monte Carlo Club': 'level8',
  'The Heuristics': 'strong',
  'Lazy Evaluators': 'level3',
  'Coin Flippers': 'level2',
  'Random Walkers': 'random',
  'Sleeping Threads': 'idle',
};

/**
 * A sample contest between built-in bots, unless the database has one: half a minute of qualification, then
 * playoffs on air, and a ladder that goes on. Gives its address.
 */
export async function addDemo(db: Database): Promise<string> {
  if (await db.selectFrom('contests').select('id').where('id', '=', ID).executeTakeFirst()) return `/contests/${ID}`;
  const game = allGames[0].id;
  const [qualification, playoffs] = stagesFor(PRESETS[0], game);
  const definition = readDefinition({
    title: 'Sample Cup',
    game,
    about: 'A sample contest between built-in bots. Make a team and submit a bot of your own to join the ladder.',
    stages: [
      { ...qualification, endsAt: timestamp(QUALIFYING_MS) },
      { ...playoffs, roundByRound: false, broadcast: 2 },
      { id: 'ladder', title: 'Ladder', format: 'ladder', intervalSeconds: 30, challenges: true, aside: true },
    ],
  });
  await createContest(db, ID, definition);
  await editContest(db, ID, async (change) => {
    for (const [name, bot] of Object.entries(TEAMS)) {
      await addSubmission(change, await addTeam(change, name), { name: `builtin:${bot}`, author: '', source: bot });
    }
    await change.db
      .insertInto('announcements')
      .values({
        id: newId(),
        contest: ID,
        text: 'The semi-finals and the final are broadcast live.',
        created_at: timestamp(),
      })
      .execute();
    await setDesk(change, { onAir: true, auto: true, startsAt: timestamp(1.5 * QUALIFYING_MS) });
  });
  return `/contests/${ID}`;
}
