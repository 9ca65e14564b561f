/** A turn of one of the check's matches. Turn 0 is the first, as it is for bots. */
export interface Occasion {
  readonly seats: number;
  readonly seed: number;
  /** Left out for a game that has only one. */
  readonly map?: string;
  /** The built-in bot in each seat, or else the moves in words. */
  readonly players: readonly string[] | string;
  readonly turn: number;
}

export interface Finding {
  /** A fault would break a contest. A warning would only make it worse. */
  readonly severity: 'fault' | 'warning';
  /** A file, with its line where one is known. */
  readonly place?: string;
  readonly problem: string;
  readonly advice?: string;
  readonly occasion?: Occasion;
}

/** Keeps the first finding about each subject, as one mistake shows in match after match. */
export class Findings {
  /** What is being played. */
  occasion: Occasion | undefined;
  private readonly bySubject = new Map<string, Finding>();

  add(subject: string, finding: Finding): void {
    if (!this.has(subject)) this.bySubject.set(subject, { occasion: this.occasion, ...finding });
  }

  has(subject: string): boolean {
    return this.bySubject.has(subject);
  }

  get hasFault(): boolean {
    return this.list()[0]?.severity === 'fault';
  }

  /** Faults first. */
  list(): Finding[] {
    return [...this.bySubject.values()].sort((a, b) => a.severity.localeCompare(b.severity));
  }
}

/** Ends a match that cannot go on, once the reason is among the findings. */
export class Abandoned extends Error {}
