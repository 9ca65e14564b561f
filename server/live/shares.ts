import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../base/refusal.ts';

/** Something that a visitor holds: a match, a room or a spectator's place. */
export interface Claim {
  readonly visitor: string;
  /** How long nobody has played or watched it: 0 while somebody does. */
  readonly unattendedMs: number;
  /** Whether it is at work even when unattended, so that ending it loses a result. */
  readonly working: boolean;
  /** Whether somebody is to play in it. */
  readonly interactive: boolean;
  /** Ends it. By then it has been released. */
  evict(): void;
}

export interface Resource<C> {
  readonly capacity: number;
  /** What the capacity counts, as in "500 open matches". */
  readonly unit: string;
  demand(claim: C): number;
}

interface Holding {
  total: number;
  /** How many of its claims are abandoned. */
  abandoned: number;
}

/** A visitor's few abandoned claims are safe from visitors who hold more than it does. */
const FEW_CLAIMS = 4;

/** Max-min fair shares: a visitor may take whatever is free, and gives it back when others need it. docs/api.md has the rules. */
export class Shares<C extends Claim> {
  /** The oldest first. */
  private readonly claims = new Set<C>();

  constructor(private readonly resources: () => readonly Resource<C>[]) {}

  /** Makes room for a claim, or refuses it and evicts nothing. It never waits, so no other request can come between. */
  admit(claim: C, replaced?: C): void {
    const kept = new Set(this.claims);
    if (replaced) kept.delete(replaced);
    const victims: C[] = [];
    for (const resource of this.resources()) {
      const { capacity, unit, demand } = resource;
      const wanted = demand(claim);
      if (wanted > capacity) throw new Refusal(400, `that alone needs more than the server's ${capacity} ${unit}`);
      for (let excess = sum(kept, resource) + wanted - capacity; wanted > 0 && excess > 0; ) {
        const victim = chooseVictim(kept, resource, claim);
        if (!victim) {
          const why = `the server has no more than ${capacity} ${unit}, and your address has its share`;
          throw new Refusal(429, `${why}: try again later`);
        }
        kept.delete(victim);
        victims.push(victim);
        excess -= demand(victim);
      }
    }
    if (replaced) this.release(replaced);
    this.claims.add(claim);
    for (const victim of victims) this.evict(victim);
  }

  /** Takes a claim that cannot be refused. Call `shed` afterwards. */
  add(claim: C): void {
    this.claims.add(claim);
  }

  release(claim: C): void {
    this.claims.delete(claim);
  }

  /** While a resource is overdrawn, evicts the largest claim of the visitor that holds most of it. */
  shed(): void {
    for (const resource of this.resources()) {
      const { capacity, demand } = resource;
      while (sum(this.claims, resource) > capacity) {
        const holdings = holdingsOf(this.claims, resource);
        const victim = greatest(this.claims, (claim) => [
          holdings.get(claim.visitor)?.total ?? 0,
          demand(claim),
          claim.unattendedMs,
        ]);
        if (victim) this.evict(victim);
      }
    }
  }

  private evict(claim: C): void {
    this.release(claim);
    claim.evict();
  }
}

/** The claim that should make room for a newcomer, if any should: abandoned ones first, then those of the largest holder. */
function chooseVictim<C extends Claim>(claims: Set<C>, resource: Resource<C>, newcomer: C): C | undefined {
  const { demand } = resource;
  const holdings = holdingsOf(claims, resource);
  const holdingOf = ({ visitor }: C): Holding => holdings.get(visitor) ?? { total: 0, abandoned: 0 };
  const ours = holdingOf(newcomer);

  const givesWay = (claim: C): boolean => {
    const theirs = holdingOf(claim);
    if (claim.visitor === newcomer.visitor) return isAbandoned(claim) && (newcomer.interactive || !claim.working);
    if (isAbandoned(claim) && (theirs.total > ours.total || theirs.abandoned > ours.abandoned + FEW_CLAIMS))
      return true;
    // Nobody is sent away for a visitor that does not use what it has.
    if (claim.unattendedMs === 0 && ours.abandoned > 0) return false;
    return theirs.total > ours.total + demand(newcomer);
  };
  const candidates = [...claims].filter((claim) => demand(claim) > 0 && givesWay(claim));
  return greatest(candidates, (claim) => [
    Number(isAbandoned(claim)),
    Number(claim.unattendedMs > 0),
    holdingOf(claim).total,
    Number(!claim.working),
    claim.unattendedMs,
  ]);
}

function isAbandoned({ unattendedMs }: Claim): boolean {
  return unattendedMs > LIMITS.unattendedMs;
}

function holdingsOf<C extends Claim>(claims: Set<C>, { demand }: Resource<C>): Map<string, Holding> {
  const holdings = new Map<string, Holding>();
  for (const claim of claims) {
    if (demand(claim) === 0) continue;
    const holding = holdings.get(claim.visitor) ?? { total: 0, abandoned: 0 };
    holding.total += demand(claim);
    holding.abandoned += Number(isAbandoned(claim));
    holdings.set(claim.visitor, holding);
  }
  return holdings;
}

function sum<C>(claims: Set<C>, { demand }: Resource<C>): number {
  let total = 0;
  for (const claim of claims) total += demand(claim);
  return total;
}

/** Compares ranks in order, until one differs. Of equals it gives the last, as the newest claim has least to lose. */
function greatest<T>(things: Iterable<T>, ranksOf: (thing: T) => number[]): T | undefined {
  let best: { thing: T; ranks: number[] } | undefined;
  for (const thing of things) {
    const [ranks, record] = [ranksOf(thing), best?.ranks ?? []];
    const at = record.findIndex((rank, index) => rank !== ranks[index]);
    if (at < 0 || ranks[at] > record[at]) best = { thing, ranks };
  }
  return best?.thing;
}
