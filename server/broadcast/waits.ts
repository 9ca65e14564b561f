import { plural } from '../../shared/base/text.ts';
import type { DeskView, Wait } from '../../shared/broadcast/desk.ts';
import type { Overlay } from '../../shared/broadcast/overlay.ts';
import { readPacket } from '../../shared/broadcast/packet.ts';
import {
  ALL_ROUNDS,
  decidingStage,
  isOpenEnded,
  type Stage,
  sourcesOf,
  websocketTerms,
} from '../../shared/contest/definition.ts';
import type { ContestView, SeriesSummary, StageProgress } from '../../shared/contest/views.ts';
import { viewContest } from '../contest/reports/contests.ts';
import type { Database } from '../store/database.ts';

type Schedule = Omit<DeskView, 'waits' | 'viewers'>;

const PAUSED_MATCHES: Wait = {
  text: "The contest's matches are paused.",
  actions: [{ label: 'Resume matches', kind: 'resume' }],
};

/** Everything that stands between the audience and the next game, with what ends each wait. */
export async function waitsOf(db: Database, id: string, schedule: Schedule): Promise<Wait[]> {
  const { desk, showing, queue, held } = schedule;
  const waits = deskWaits(schedule);
  if (desk.rehearsal) return waits;
  if (desk.exhibition && !showing) return [...waits, ...(await guestWaits(db, id, desk.exhibition.guest))];
  const contest = await viewContest(db, id, undefined);
  if (contest.paused && !contest.champion) waits.push(PAUSED_MATCHES);
  if (showing) return [...waits, ...(desk.onAir ? await seriesWaits(db, contest, showing) : [])];
  if (queue.length > 0 || (desk.auto && held.length > 0)) return waits;
  if (held.length > 0) {
    const actions = [{ label: 'Show what is kept', kind: 'desk' as const, changes: { auto: true } }];
    return [...waits, { text: 'The queue is empty, and kept matches are not shown by themselves.', actions }];
  }
  if (!contest.champion) return [...waits, ...stageWaits(contest)];
  const over = { text: `The contest is over, and ${contest.champion.name} is the champion.` };
  return desk.onAir
    ? [
        ...waits,
        { ...over, actions: [{ label: 'End the broadcast', kind: 'desk' as const, changes: { onAir: false } }] },
      ]
    : waits;
}

function deskWaits({ desk, showing }: Schedule): Wait[] {
  if (!desk.onAir)
    return [
      {
        text: 'The broadcast is off air.',
        actions: [{ label: 'Begin the broadcast', kind: 'desk' as const, changes: { onAir: true, startsAt: null } }],
      },
    ];
  if (desk.paused)
    return [
      {
        text: 'You have paused the broadcast.',
        actions: [{ label: 'Carry on', kind: 'desk' as const, changes: { paused: false } }],
      },
    ];
  const isCounting = !showing && desk.startsAt !== null && Date.parse(desk.startsAt) > Date.now();
  return isCounting
    ? [
        {
          text: 'The countdown is running.',
          actions: [{ label: 'End the countdown', kind: 'desk' as const, changes: { startsAt: null } }],
        },
      ]
    : [];
}

async function guestWaits(db: Database, contest: string, guest: string): Promise<Wait[]> {
  if ((await overlayOnAir(db, contest))?.slide.kind === 'game') return [];
  const text = `${guest} is to play the champion. The game begins when they open their link.`;
  return [{ text, actions: [{ label: 'Call the game off', kind: 'desk' as const, changes: { exhibition: null } }] }];
}

async function seriesWaits(db: Database, contest: ContestView, series: SeriesSummary): Promise<Wait[]> {
  const overlay = await overlayOnAir(db, contest.id);
  if (overlay?.startsIn !== undefined) {
    const text = `The delay holds the game back for ${plural(overlay.startsIn, 'more second')}.`;
    return [{ text, actions: [{ label: 'Drop the delay', kind: 'desk' as const, changes: { delaySeconds: 0 } }] }];
  }
  if (overlay?.slide.kind === 'game' && !overlay.slide.result) return [];
  const offline = contest.onlineEntries?.find(
    ({ id, online }) => !online && series.teams.some((team) => team.id === id),
  );
  if (offline && series.held) {
    const { waitSeconds } = websocketTerms(contest.definition);
    const text = `The bot of ${offline.name} is offline. It forfeits a game that has waited ${waitSeconds} s for it.`;
    return [{ text, actions: [{ label: 'Pause the broadcast', kind: 'desk' as const, changes: { paused: true } }] }];
  }
  const job = await db.selectFrom('jobs').select('problem').where('id', '=', series.id).executeTakeFirst();
  if (!job) return [];
  const text = job.problem === null ? 'This match is still being recorded.' : `Recording failed: ${job.problem}.`;
  return [{ text, actions: [{ label: 'Skip this match', kind: 'desk' as const, changes: { skip: true } }] }];
}

async function overlayOnAir(db: Database, contest: string): Promise<Overlay | undefined> {
  const row = await db.selectFrom('broadcasts').select('keyframe').where('contest', '=', contest).executeTakeFirst();
  return row?.keyframe ? readPacket(new Uint8Array(row.keyframe)).overlay : undefined;
}

/** The waits of the stages that lead to a champion. */
function stageWaits({ definition, stages }: ContestView): Wait[] {
  const deciding = decidingStage(definition);
  const hasSuccessor = ({ id }: Stage): boolean => definition.stages.some((later) => sourcesOf(later).includes(id));
  const waits = definition.stages.flatMap((stage, at) => {
    // A ladder that feeds another stage never has to end.
    const needsNoEnd = stage.format === 'ladder' && hasSuccessor(stage);
    if ((stage.aside && !stage.broadcast) || needsNoEnd) return [];
    return stageWait(stage, stages[at]) ?? (stage === deciding ? (unkeptWait(stage, stages[at]) ?? []) : []);
  });
  return waits.length > 0 ? waits : [{ text: 'The next matches are being drawn.', actions: [] }];
}

function stageWait(stage: Stage, { status, ready, nextRound, played = 0, pairings }: StageProgress): Wait | undefined {
  const { id, title } = stage;
  if (status === 'finished' || (status === 'waiting' && !ready)) return undefined;
  const keep =
    isOpenEnded(stage) || keepsAll(stage)
      ? []
      : [{ label: 'Keep every round for the broadcast', kind: 'keep' as const, stage: id }];
  if (status === 'waiting')
    return {
      text: `${title} has not been started.`,
      actions: [{ label: `Start ${title}`, kind: 'start' as const, stage: id }, ...keep],
    };
  if (nextRound !== undefined) {
    const actions = [{ label: `Start round ${nextRound}`, kind: 'advance' as const, stage: id }, ...keep];
    const caution = keep.length > 0 ? ' A round that is not kept is played at once, off air.' : '';
    return { text: `Round ${nextRound} of ${title} waits for you to start it.${caution}`, actions };
  }
  if (status === 'running' && isOpenEnded(stage))
    return {
      text: `${title} is still open.`,
      actions: [{ label: `Close ${title}`, kind: 'close' as const, stage: id }],
    };
  const count = pairings === undefined ? '' : `: ${played} of ${pairings} so far`;
  return {
    text: `The matches of ${title} are being played off air${count}. They need nothing from you.`,
    actions: keep,
  };
}

/** A warning that comes before the stage has begun, while there is still time to act on it. */
function unkeptWait(stage: Stage, { status }: StageProgress): Wait | undefined {
  if (status !== 'waiting' || isOpenEnded(stage) || keepsAll(stage)) return undefined;
  if (stage.awaitsDesk || stage.start === 'manual') return undefined;
  const kept = stage.broadcast ? `only its last ${plural(stage.broadcast, 'round')}` : 'none of it';
  return {
    text: `${stage.title} will begin by itself, with ${kept} kept for the broadcast.`,
    actions: [{ label: 'Keep every round for the broadcast', kind: 'keep' as const, stage: stage.id }],
  };
}

function keepsAll({ broadcast }: Stage): boolean {
  return broadcast === ALL_ROUNDS;
}
