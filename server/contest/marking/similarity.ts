import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { InputError } from '../../../shared/base/errors.ts';
import type { SideBySide, SimilarPairs } from '../../../shared/contest/marking.ts';
import type { Game } from '../../../shared/game/contract.ts';
import { keyOf } from '../../../shared/game/setup.ts';
import { knownGame } from '../../../shared/games/index.ts';
import type { SourceFile } from '../../bots/similarity/fingerprints.ts';
import { sourceFilesIn } from '../../bots/similarity/source-files.ts';
import { kitFiles, kitLanguages } from '../../kits/kits.ts';
import type { Pool } from '../../match/pool/pool.ts';
import { type ContestTransaction, found } from '../contest.ts';
import { finalSources, hasSource, zipOf } from './final-sources.ts';

const PAIRS_LISTED = 200;

type Author = SideBySide['teams'][number];

/** Compares teams' final sources in a worker process, one request at a time. */
export class Similarity {
  private readonly kits = new Map<string, Int32Array>();
  private latest: { key: string; fingerprints: Map<string, Int32Array> } | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly pool: Pool) {}

  pairs(transaction: ContestTransaction): Promise<SimilarPairs> {
    const { db, contest } = transaction;
    const game = keyOf(contest.game);
    return this.inTurn(async () => {
      const [entries, kit] = [await entriesOf(transaction), await this.kitOf(contest.game)];
      const known = this.latest?.key === game ? this.latest.fingerprints : undefined;
      const fingerprints = new Map<string, Int32Array>();
      for (const { submission } of entries) {
        fingerprints.set(
          submission,
          known?.get(submission) ??
            (await this.pool.run('fingerprints', { game, kit, zip: await zipOf(db, submission) })),
        );
      }
      this.latest = { key: game, fingerprints };
      const { pairs, slight } = await this.pool.run('pairs', { game, sources: [...fingerprints.values()] });
      return {
        compared: entries.length,
        found: pairs.length,
        pairs: pairs
          .slice(0, PAIRS_LISTED)
          .map(({ pair: [a, b], shares }) => ({ teams: [entries[a].author, entries[b].author], shares })),
        slight: slight.map((at) => ({ id: entries[at].author.id, name: entries[at].author.name })),
      };
    });
  }

  sideBySide(transaction: ContestTransaction, first: string, second: string): Promise<SideBySide> {
    const { db, contest } = transaction;
    return this.inTurn(async () => {
      if (first === second) throw new InputError('give two different teams');
      const entries = await entriesOf(transaction);
      const [a, b] = [first, second].map((id) =>
        found(
          entries.find(({ author }) => author.id === id),
          'source of the team',
          id,
        ),
      );
      const zips = [await zipOf(db, a.submission), await zipOf(db, b.submission)];
      const task = { game: keyOf(contest.game), kit: await this.kitOf(contest.game), zips };
      return { teams: [a.author, b.author], passages: await this.pool.run('passages', task) };
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work);
    this.turn = Promise.allSettled([result]);
    return result;
  }

  /** Only the installed version of an own game has a folder, in which its kits may be. */
  private async kitOf(played: Game): Promise<Int32Array> {
    const game = knownGame(played.id) ?? played;
    const known = this.kits.get(keyOf(game));
    if (known) return known;
    const files: SourceFile[] = [];
    for (const id of kitLanguages(game)) {
      files.push(...sourceFilesIn(kitFiles(game, { id, title: id })));
      await yieldToOthers();
    }
    const runs = await this.pool.run('kitRuns', { game: keyOf(game), files });
    this.kits.set(keyOf(game), runs);
    return runs;
  }
}

async function entriesOf(transaction: ContestTransaction): Promise<{ author: Author; submission: string }[]> {
  return (await finalSources(transaction)).flatMap(({ team: { id, name }, submission }) =>
    submission && hasSource(submission)
      ? { author: { id, name, version: submission.version }, submission: submission.id }
      : [],
  );
}
