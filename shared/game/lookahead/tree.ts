import type { Simulator } from './simulator.ts';

const EXPLORATION = 1;
/** Where an imagined match is judged by its scores so far, whether or not they have changed. */
const MAX_DEPTH = 600;
/** A choice among few moves is settled long before a large budget is spent. */
const MAX_PLAYOUTS_A_MOVE = 2000;

export interface Effort {
  readonly steps: number;
  /** After this many of its own moves, a playout ends as soon as the scores have changed. */
  readonly horizon: number;
}

/** A move of one seat, after the moves that lead to it. */
class Node {
  visits = 0;
  /** How often it could have been chosen, which is not always, as the hidden parts of the state vary. */
  offers = 0;
  total = 0;
  private children?: Map<unknown, Node>[];

  child(seat: number, move: unknown): Node {
    this.children ??= [];
    this.children[seat] ??= new Map();
    const key = typeof move === 'object' ? JSON.stringify(move) : move;
    let child = this.children[seat].get(key);
    if (child === undefined) {
      child = new Node();
      this.children[seat].set(key, child);
    }
    return child;
  }
}

/**
 * Information-set Monte Carlo tree search: one tree of moves, and a fresh guess at the state for each playout. Each seat
 * seeks the largest lead over the others' average score. In a simultaneous turn the rivals are taken to move at random.
 */
export class TreeSearch {
  private readonly root = new Node();
  private playouts = 0;
  private sum = 0;
  private sumOfSquares = 0;

  constructor(
    private readonly simulator: Simulator,
    private readonly moves: readonly unknown[],
    private readonly effort: Effort,
  ) {}

  /** `guess` gives a state that the search may change. */
  bestMove(guess: () => unknown): unknown {
    const { simulator, moves, root } = this;
    const limit = simulator.steps + this.effort.steps;
    while (simulator.steps < limit && this.playouts < MAX_PLAYOUTS_A_MOVE * moves.length) {
      simulator.attempt(() => this.playOut(guess()));
    }
    // A move must be both good and well tried, so each is valued at one standard error below its mean.
    const spread = this.spread();
    const worth = (move: unknown): number => {
      const { visits, total } = root.child(simulator.seat, move);
      return visits === 0 ? Number.NEGATIVE_INFINITY : total / visits - spread / Math.sqrt(visits);
    };
    return simulator.random.shuffled(moves).reduce((best, move) => (worth(move) > worth(best) ? move : best));
  }

  private playOut(state: unknown): void {
    const { simulator } = this;
    const { rules, seat } = simulator;
    const before = [...rules.scores(state)];
    const path: [Node, number][] = [];
    let node: Node | undefined = this.root;
    let ownMoves = 0;
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      const movers = depth === 0 ? [seat, ...rules.toMove(state).filter((one) => one !== seat)] : rules.toMove(state);
      if (movers.length === 0) break;
      const isOwn = movers.includes(seat);
      if (isOwn && ownMoves++ >= this.effort.horizon && rules.scores(state).some((now, at) => now !== before[at]))
        break;
      if (node === undefined) {
        simulator.step(state, movers);
        continue;
      }
      const chooser = isOwn ? seat : movers[0];
      const move = this.choose(node, chooser, depth === 0 ? this.moves : simulator.legalMoves(state, chooser));
      const child: Node = node.child(chooser, move);
      path.push([child, chooser]);
      node = child.visits > 0 ? child : undefined;
      simulator.step(state, movers, chooser, move);
    }
    this.learn(path, leads(rules.scores(state)));
  }

  /** An untried move, or else the one with the highest upper bound. */
  private choose(node: Node, seat: number, moves: readonly unknown[]): unknown {
    const width = EXPLORATION * (this.spread() || 1);
    let best: unknown = null;
    let highest = Number.NEGATIVE_INFINITY;
    let untried = 0;
    for (const move of moves) {
      const child = node.child(seat, move);
      child.offers++;
      if (child.visits === 0) {
        if (this.simulator.random.below(++untried) === 0) best = move;
      } else if (untried === 0) {
        // A root stands in for UCB1's logarithm, which JavaScript engines round differently.
        const bound = child.total / child.visits + width * Math.sqrt(Math.sqrt(child.offers) / child.visits);
        if (bound > highest) [best, highest] = [move, bound];
      }
    }
    return best;
  }

  private learn(path: readonly [Node, number][], rewards: readonly number[]): void {
    for (const [node, seat] of path) {
      node.visits++;
      node.total += rewards[seat];
    }
    const own = rewards[this.simulator.seat];
    this.playouts++;
    this.sum += own;
    this.sumOfSquares += own * own;
  }

  /** The standard deviation of the rewards, which makes the search the same at any scale of scores. */
  private spread(): number {
    const mean = this.sum / this.playouts;
    return Math.sqrt(Math.max(0, this.sumOfSquares / this.playouts - mean * mean)) || 0;
  }
}

function leads(scores: readonly number[]): number[] {
  const total = scores.reduce((sum, score) => sum + score, 0);
  return scores.map((score) => score - (total - score) / Math.max(1, scores.length - 1));
}
