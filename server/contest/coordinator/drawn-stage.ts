import { ALL_ROUNDS, isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import type { BracketBox } from '../../../shared/contest/views.ts';
import type { BracketNode, Draw, Pairing, SeriesResult } from '../../../shared/formats/format.ts';
import { gauntlet } from '../../../shared/formats/gauntlet.ts';
import { FORMATS } from '../../../shared/formats/index.ts';
import { deciderOf, walkover, withAbsentees } from '../../../shared/formats/series.ts';
import { perSeat } from '../../../shared/game/seats.ts';
import { seedOf } from '../../base/secret.ts';
import { findStage } from '../contest.ts';
import { arrange, closeSeries, type NewSeries } from '../series/arrange.ts';
import { embargoOn } from '../series/embargo.ts';
import { isOut } from '../teams.ts';
import type { Version } from './cache.ts';
import { type StageReport, type StageRun, tableOf } from './stage-run.ts';

/** The limit for one pass, which holds the contest's lock. The rest are left to the next pass. */
const MOST_ARRANGED = 1000;

/** Makes the stored series agree with the format's draw: adds what is new, and drops what no longer follows. */
export async function runDrawnStage(run: StageRun): Promise<StageReport> {
  const { stage, row, entrants, cache } = run;
  const cached = cache.stage(stage.id);
  const draw = drawOf(run, stage);
  const keys = new Set(draw.pairings.map(({ key }) => key));
  const dropped = [...cached.series].filter(([key]) => !keys.has(key)).map(([, { id }]) => id);
  await closeSeries(run, dropped, isOpenEnded(stage) ? 'replaced' : 'void');

  const open = draw.pairings.filter(({ result }) => !result);
  for (const pairing of open) {
    const waiting = cached.series.get(pairing.key);
    if (!waiting || waiting.teams.every((team) => !isOut(cache.team({ team })))) continue;
    // If enough of a group are left, the next pass arranges it again without the others.
    await closeSeries(
      run,
      [waiting.id],
      (waiting.teams.length === pairing.entrants.length && walkoverIn(run, pairing)) || 'void',
    );
  }
  const isReleased = ({ round }: Pairing): boolean =>
    (!stage.roundByRound || round <= row.released) &&
    (!stage.awaitsDesk || row.ordered === 1 || isKept(stage, draw, round));
  const nodes = new Map(draw.bracket?.map((node) => [node.pairing, node]));
  const isEmbargoed = (pairing: Pairing): boolean =>
    embargoOn(
      run.embargoes,
      pairing.entrants.map((entrant) => entrants[entrant].team),
      stage,
    ) !== undefined;
  const fresh = open
    .filter((pairing) => !cached.series.has(pairing.key) && isReleased(pairing) && !isEmbargoed(pairing))
    .slice(0, MOST_ARRANGED);
  await arrange(
    run,
    stage,
    fresh.map((pairing) => seriesFor(run, draw, pairing, nodes.get(pairing))),
  );

  return {
    complete: open.length === 0,
    played: draw.pairings.length - open.length,
    pairings: draw.pairings.length,
    nextRound: open.some(isReleased) ? undefined : open[0]?.round,
    columns: draw.columns,
    table: tableOf(
      draw.standings.map(({ entrant, rank, record, merits }) => ({
        team: cache.team(entrants[entrant]),
        rank,
        record,
        merits,
      })),
    ),
    bracket: draw.bracket?.map((node) => boxOf(run, draw, node)),
  };
}

/** A stage that continues another has the same entrants in the same order, so the earlier draw's numbers hold for it too. */
function drawOf(run: StageRun, stage: Stage): Draw {
  const { cache, contest, entrants } = run;
  const { series } = cache.stage(stage.id);
  const { seats, points, tieBreaks, rounds, cycles, thirdPlace, survivors, playOffAt } = stage;
  if (stage.format === 'ladder') throw new Error('a ladder has no draw');
  const format = stage.format === 'check' ? gauntlet : FORMATS[stage.format];
  const get = (key: string, group: readonly number[]): SeriesResult | undefined => {
    const { result, teams = [] } = series.get(key) ?? {};
    if (!result || teams.length === group.length) return result;
    return withAbsentees(
      result,
      group.map((entrant) => teams.includes(entrants[entrant].team)),
    );
  };
  return format(
    entrants.length,
    { get },
    {
      seats,
      points,
      rounds,
      cycles,
      thirdPlace,
      survivors,
      playOffAt,
      ...(tieBreaks && { tieBreaks }),
      seed: seedOf(contest.seed, `lots ${stage.id}`),
      versions: entrants.map((one) => ({
        name: `${cache.team(one).number}.${one.version}`,
        at: Date.parse(one.created_at),
      })),
      carried: carriedInto(run, stage),
    },
  );
}

function carriedInto(run: StageRun, { continues }: Stage): Pairing[] {
  if (continues === undefined) return [];
  const before = findStage(run.contest, continues);
  return [...carriedInto(run, before), ...drawOf(run, before).pairings];
}

function walkoverIn({ cache, entrants }: StageRun, pairing: Pairing): SeriesResult | undefined {
  const present = pairing.entrants.map((entrant) => !isOut(cache.team(entrants[entrant])));
  const left = present.filter(Boolean).length;
  return left < Math.min(2, present.length) ? walkover(present, pairing.decisive) : undefined;
}

/** A group plays on without those who are out. A walkover names them all. */
function submissionsFor(run: StageRun, pairing: Pairing): Version[] {
  const all = pairing.entrants.map((entrant) => run.entrants[entrant]);
  return walkoverIn(run, pairing) ? all : all.filter((one) => !isOut(run.cache.team(one)));
}

function seriesFor(run: StageRun, draw: Draw, pairing: Pairing, node: BracketNode | undefined): NewSeries {
  const { stage, cache } = run;
  const { key, round, decisive } = pairing;
  const isFinal = node?.section === 'final' || (node?.section === 'main' && round === draw.rounds);
  const plainLabel = round > draw.rounds ? 'Tie match' : `${stage.format === 'waves' ? 'Wave' : 'Round'} ${round}`;
  return {
    key,
    round,
    label: isOpenEnded(stage) ? '' : node ? labelOf(stage, draw, node) : plainLabel,
    section: node?.section,
    submissions: submissionsFor(run, pairing),
    seated: stage.seats !== undefined,
    shape: (isFinal && stage.finalSeries) || stage.series,
    options: stage.options,
    favourite: decisive ? (pairing.entrants[0] < pairing.entrants[1] ? 0 : 1) : undefined,
    held: isKept(stage, draw, round),
    attempt: cache.stage(stage.id).voids.get(key),
    walkover: walkoverIn(run, pairing),
  };
}

function isKept({ broadcast = 0 }: Stage, { rounds }: Draw, round: number): boolean {
  return broadcast > 0 && (broadcast === ALL_ROUNDS || round > rounds - broadcast);
}

function labelOf(stage: Stage, { rounds }: Draw, { section, round, step }: BracketNode): string {
  if (section === 'third place') return 'Third place';
  if (section === 'final') return round > rounds ? 'Final, second match' : 'Final';
  if (stage.format === 'double-elimination') return `${section === 'upper' ? 'Upper' : 'Lower'} bracket, round ${step}`;
  return ['Final', 'Semi-final', 'Quarter-final'][rounds - round] ?? `Round ${round}`;
}

function boxOf({ stage, cache, entrants }: StageRun, draw: Draw, node: BracketNode): BracketBox {
  const { section, round, pairing } = node;
  const slots = perSeat((side) => {
    const slot = node.slots[side];
    if (typeof slot !== 'number') return slot;
    const { id, name } = cache.team(entrants[slot]);
    return { id, name, seed: slot + 1 };
  });
  const series = pairing && cache.stage(stage.id).series.get(pairing.key)?.id;
  const { winner, gamesWon } = pairing?.result ?? {};
  const decidedBy = pairing?.result && deciderOf(pairing.result);
  return { section, round, label: labelOf(stage, draw, node), slots, series, winner, gamesWon, decidedBy };
}
