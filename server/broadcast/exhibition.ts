import { InputError, messageOf } from '../../shared/base/errors.ts';
import { Refusal } from '../base/refusal.ts';
import { type Contest, changeContest } from '../contest/contest.ts';
import { planSparring } from '../contest/sparring.ts';
import type { LiveMatch } from '../live/live-match.ts';
import { setExhibitionLink } from './desk.ts';
import type { ProducerServices } from './game-source.ts';
import { RESULT_STEPS, repeat, type Show, seriesOfOne, showLive } from './match-show.ts';

const GUEST_SEAT = 0;

/**
 * A person plays the champion's bot on air. The audience sees what the guest sees, so the broadcast tells the
 * guest nothing, and the bot has no way to watch it.
 */
export async function* showExhibition(services: ProducerServices, contest: Contest, guest: string): Show {
  const tellDesk = (link?: string): Promise<void> =>
    changeContest(services.db, contest.id, (change) => setExhibitionLink(change, link));
  let match: LiveMatch | undefined;
  try {
    if (contest.champion === null) throw new Refusal(409, 'there is no champion');
    const plan = await planSparring(services, { id: '', name: guest, organiser: true }, contest.champion);
    match = await services.registry.host(plan);
    await tellDesk(`/matches/${match.id}#token=${match.remoteSeat(GUEST_SEAT)?.token.text}`);
    const series = seriesOfOne(match.id, 'Exhibition', `${guest} plays the champion`, match.summary.names);
    const ending = yield* showLive(match, series, () => GUEST_SEAT);
    if (ending) yield* repeat(ending, RESULT_STEPS);
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof InputError)) throw error;
    const caption = `${guest} cannot play the champion: ${messageOf(error)}`;
    yield* repeat({ game: contest.game, slide: { kind: 'standings' }, caption }, RESULT_STEPS);
  } finally {
    match?.cancel('The broadcast has moved on.');
  }
  await tellDesk();
}
