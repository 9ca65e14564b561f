import { quote } from '../../shared/base/text.ts';
import type { Game } from '../../shared/game/contract.ts';
import { sameJson } from '../../shared/game/json.ts';
import { knownGame } from '../../shared/games/index.ts';
import { Refusal } from '../base/refusal.ts';
import { shippedMaps } from '../games/maps.ts';
import { timestamp } from '../store/database.ts';
import type { Contest, ContestTransaction } from './contest.ts';
import { redefine } from './setup.ts';

/** The installed version of the contest's game, if that is not the one that the contest plays. */
export function editedRules({ game }: Contest): Game | undefined {
  const installed = knownGame(game.id);
  return installed?.version === game.version ? undefined : installed;
}

/** Plays the rest of a contest by the installed version of its game. The games so far stand. */
export async function adoptEditedRules({ db, contest }: ContestTransaction): Promise<void> {
  const game = editedRules(contest);
  if (!game) throw new Refusal(409, `this server has no other version of ${contest.game.title} installed`);
  checkCompatible(contest.game, game);
  const broadcast = db.selectFrom('broadcasts').select('showing').where('contest', '=', contest.id);
  if ((await broadcast.executeTakeFirst())?.showing)
    throw new Refusal(409, 'the broadcast is showing a series: wait for its end, or skip it');
  await redefine({ db, contest: { ...contest, game } }, contest.definition);
  await db.updateTable('contests').set({ game_version: game.version }).where('id', '=', contest.id).execute();
  // Series that the old rules failed in need not wait out their pause.
  await db
    .updateTable('jobs')
    .set({ not_before: timestamp() })
    .where('contest', '=', contest.id)
    .where('failures', '>', 0)
    .execute();
}

/** Pairings that have been made rest on the seats, and name maps and options. */
function checkCompatible(before: Game, after: Game): void {
  const refuse = (problem: string): Refusal =>
    new Refusal(409, `the edited rules ${problem}, so they need a contest of their own`);
  if (!sameJson(before.seats, after.seats)) throw refuse('have another number of seats');
  const names = (game: Game): string[] => [...shippedMaps(game).map(({ name }) => name), ...Object.keys(game.options)];
  const lost = names(before).find((name) => !names(after).includes(name));
  if (lost !== undefined) throw refuse(`lack the map or option ${quote(lost)}`);
}
