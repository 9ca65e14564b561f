// Reads a line of JSON each turn, and writes the move as one. Your strategy goes in main.ts.
import { createInterface } from 'node:readline';

export interface Turn<Sight> {
  seat: number;
  turn: number;
  sight: Sight;
}

/** Answers each turn with the move that `choose` gives, until the game ends. */
export async function play<Sight>(choose: (turn: Turn<Sight>) => unknown): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    console.log(JSON.stringify(choose(JSON.parse(line)) ?? null));
  }
}
