/** Whose share of the thread a job counts against. */
export interface Requester {
  readonly visitor: string;
  /** Whether somebody plays in the match, and so feels every delay. */
  readonly interactive: boolean;
}

interface Flow {
  /** The virtual time at which its next job may start. */
  dueMs: number;
  /** The jobs that are not interactive and those that are, served in turn. */
  readonly lanes: (() => void)[][];
  /** The lane served last. */
  lane: number;
}

/** How long jobs may run before the event loop gets a pass. */
const SLICE_MS = 4;

/**
 * Shares a thread's time equally between visitors, however many jobs each has, by start-time fair queuing.
 * While the thread keeps up, a job runs at once. Jobs must not throw.
 */
export class FairQueue {
  private readonly flows = new Map<string, Flow>();
  private virtualMs = 0;
  private sliceMs = 0;
  private nextSlice: NodeJS.Immediate | undefined;

  constructor(private readonly now: () => number = () => performance.now()) {}

  add({ visitor, interactive }: Requester, job: () => void): void {
    const flow = this.flows.get(visitor) ?? { dueMs: 0, lanes: [[], []], lane: 0 };
    this.flows.set(visitor, flow);
    // Time that a visitor left unused is not saved up.
    flow.dueMs = Math.max(flow.dueMs, this.virtualMs);
    flow.lanes[Number(interactive)].push(job);
    this.serve();
  }

  private serve(): void {
    while (this.sliceMs < SLICE_MS) {
      const flow = this.earliest();
      if (!flow) return;
      this.nextSlice ??= setImmediate(() => {
        [this.sliceMs, this.nextSlice] = [0, undefined];
        this.serve();
      });
      const [start, lanes] = [this.now(), flow.lanes];
      flow.lane = lanes[1 - flow.lane].length > 0 ? 1 - flow.lane : flow.lane;
      this.virtualMs = flow.dueMs;
      lanes[flow.lane].shift()?.();
      const ms = this.now() - start;
      flow.dueMs += ms;
      this.sliceMs += ms;
    }
  }

  /** Also forgets the visitors that have no jobs and are not ahead of their share. */
  private earliest(): Flow | undefined {
    let earliest: Flow | undefined;
    for (const [visitor, flow] of this.flows) {
      if (flow.lanes.some((lane) => lane.length > 0)) {
        if (!earliest || flow.dueMs < earliest.dueMs) earliest = flow;
      } else if (flow.dueMs <= this.virtualMs) {
        this.flows.delete(visitor);
      }
    }
    return earliest;
  }
}
