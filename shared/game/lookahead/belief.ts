import { copyJson } from '../json.ts';
import { applyLinks, findLinks, type Link, type Sample } from './links.ts';
import type { Simulator } from './simulator.ts';
import { distance } from './values.ts';

const PARTICLES = 12;
const SAMPLE_MATCHES = 6;
const SAMPLE_STEPS = 40;

interface Particle {
  readonly state: unknown;
  /** In how many places its sight differs from the real one. */
  readonly error: number;
}

/**
 * The states that a seat thinks it may be in, in a game that has no `guess`. It is a particle filter: imagined matches
 * are played on with the seat's own moves and random moves for the others, and those that give the real sight are kept.
 * When none does, the closest are repaired by copying the sight into them.
 */
export class Belief {
  private particles: Particle[] = [];
  private turn = 0;
  private ownMove: unknown = null;
  private studied?: { samples: Sample[]; links: Link[] };

  constructor(private readonly simulator: Simulator) {}

  /** Gives states that fit the sight as well as any that could be found in about `steps` steps. */
  observe(sight: unknown, turn: number, steps: number): unknown[] {
    if (turn <= this.turn) this.particles = [];
    let found = this.closest(this.advanceAll(sight, turn, steps));
    if (found[0]?.error !== 0) {
      const states = (found.length > 0 ? found : this.study().samples).map(({ state }) => state);
      found = this.closest([...states.flatMap((state) => this.repair(state, sight) ?? []), ...found]);
    }
    this.particles = found;
    this.turn = turn;
    return found.map(({ state }) => state);
  }

  played(move: unknown): void {
    this.ownMove = move;
  }

  private advanceAll(sight: unknown, turn: number, steps: number): Particle[] {
    const { simulator } = this;
    const found: Particle[] = [];
    const before = simulator.steps;
    // The more that fit, the less it is worth looking for another.
    for (let exact = 0; exact < PARTICLES && simulator.steps - before < steps / (1 + exact); ) {
      const particle = simulator.attempt(() => this.judge(this.advanceOne(turn), sight));
      if (particle !== undefined) found.push(particle);
      if (particle?.error === 0) exact++;
    }
    return found;
  }

  private advanceOne(turn: number): unknown {
    const { simulator } = this;
    const parent: Particle | undefined = simulator.random.pick(this.particles);
    const state = parent ? simulator.copy(parent.state) : simulator.start();
    for (let now = parent ? this.turn : 0; now < turn; now++) {
      const movers = simulator.rules.toMove(state);
      if (movers.length === 0) break;
      const chooser = parent && now === this.turn ? simulator.seat : undefined;
      simulator.step(state, movers, chooser, copyJson(this.ownMove));
    }
    return state;
  }

  private repair(state: unknown, sight: unknown): Particle | undefined {
    const { simulator } = this;
    return simulator.attempt(() => this.judge(applyLinks(this.study().links, sight, simulator.copy(state)), sight));
  }

  private judge(state: unknown, sight: unknown): Particle | undefined {
    return this.simulator.isToMove(state) ? { state, error: distance(this.simulator.sight(state), sight) } : undefined;
  }

  private closest(particles: readonly Particle[]): Particle[] {
    const sorted = particles.toSorted((a, b) => a.error - b.error).slice(0, PARTICLES);
    return sorted[0]?.error === 0 ? sorted.filter(({ error }) => error === 0) : sorted;
  }

  /** Learns from a few imagined matches how the sight is made from the state. */
  private study(): { samples: Sample[]; links: Link[] } {
    if (this.studied) return this.studied;
    const { simulator } = this;
    const samples: Sample[] = [];
    for (let match = 0; match < SAMPLE_MATCHES; match++) {
      simulator.attempt(() => {
        const state = simulator.start();
        for (let step = 0; step < SAMPLE_STEPS; step++) {
          const movers = simulator.rules.toMove(state);
          if (movers.length === 0) break;
          if (movers.includes(simulator.seat)) samples.push(copyJson({ state, sight: simulator.sight(state) }));
          simulator.step(state, movers);
        }
      });
    }
    this.studied = { samples, links: findLinks(samples) };
    return this.studied;
  }
}
