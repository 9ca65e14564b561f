// The baseline: spawns two bots for each match and pipes them a ready-made state 150 times, with no rules at all.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

const [program, stateFile, games] = process.argv.slice(2);
const state = readFileSync(stateFile);
const start = performance.now();
for (let game = 0; game < Number(games); game++) {
  const bots = [spawn(program), spawn(program)];
  let owed = 0;
  let wake = () => {};
  for (const bot of bots) bot.stdout.on('data', () => --owed === 0 && wake());
  for (let turn = 0; turn < 150; turn++) {
    owed = 2;
    await new Promise((resolve) => {
      wake = resolve;
      for (const bot of bots) bot.stdin.write(state);
    });
  }
  await Promise.all(bots.map((bot) => once(bot.stdin.end('-1\n') && bot, 'close')));
}
console.log(JSON.stringify({ games: Number(games), seconds: (performance.now() - start) / 1000 }));
