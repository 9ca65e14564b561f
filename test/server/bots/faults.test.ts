import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readReplay } from '../../../shared/replay/file.ts';
import { playScript, processesNamed, pythonBot } from '../../support/bots.ts';
import { ringside, ringsideJson, scratch, start } from '../../support/cli.ts';

const CLOCKED = { words: ['--tournament'] };

const firstCommands = (cwd) =>
  readReplay(readFileSync(join(cwd, 'game.replay')))
    .moves.filter((_, index) => index % 2 === 0)
    .map((move) => move?.split('\n')[0]);

describe('a bot that', () => {
  test('logs 1 MB a turn plays on, and its log keeps the start and the end', async () => {
    const seat = await playScript(
      pythonBot({
        each: 'sys.stderr.write(f"<{turn}>" + "x" * 2**20); reply()',
        after: 'print("<end>", file=sys.stderr)',
      }),
      { turns: 30 },
    );
    expect(seat).toMatchObject({ verdict: 'ok', skipped: 0 });
    expect(seat.log).toMatch(/^<0>x+\n\[… \d+ bytes cut from the log …\]\nx+<end>\n$/);
    expect(seat.log.length).toBeLessThan(600_000);
  });

  test.each([
    ['commands', '"idle\\n"', /more than 5000 replies/],
    ['blank lines', '"\\n"', /more than 1 MB in one turn/],
    ['no line ends', '"idle "', /more than 64 kB without a line end/],
  ])('prints for ever (%s) breaks the protocol at a stated limit', async (_name, text, why) => {
    const seat = await playScript(pythonBot({ before: `while True: reply(${text} * 30000)` }));
    expect(seat).toMatchObject({ verdict: 'protocol', why: expect.stringMatching(why) });
  });

  test('prints for ever, but gets so little of a busy machine that it is never ahead, still breaks the protocol', async () => {
    const script = pythonBot({
      each: 'reply()\nif turn == 5:\n  until = time.process_time() + 0.04\n  while time.process_time() < until: pass\n  while True: reply()',
    });
    expect(await playScript(script)).toMatchObject({ verdict: 'protocol', why: expect.stringMatching(/5000 replies/) });
  });

  describe.each([
    ['never flushes', 'out.write("idle\\n" * 4)'],
    ['prints too few commands', 'reply("idle\\n" * 3)'],
  ])('%s', (_name, each) => {
    const script = pythonBot({ before: 'out = open(1, "w", buffering=65536)', each });

    test('skips its turns under a clock', async () => {
      expect(await playScript(script, { ...CLOCKED, turns: 2 })).toMatchObject({ verdict: 'ok', skipped: 2 });
    });

    test('gets a hint without one', async () => {
      const play = start(['play', 'paintball', 'bot.py', 'builtin:idle'], { cwd: scratch({ 'bot.py': script }) });
      const [hint] = await play.printed(/Still waiting.*/);
      expect(hint).toMatch(/Red \(bot\.py\).*does not flush.*too few commands/);
      await play.stop();
    });
  });

  test('hangs is removed for time, and its side idles on', async () => {
    const seat = await playScript(pythonBot({ each: 'time.sleep(999) if turn == 2 else reply()' }), {
      words: ['--tournament', '--hang-ms', 1200],
      turns: 150,
    });
    expect(seat).toMatchObject({ verdict: 'timeout', score: 190, why: 'it owed one reply for 1.2 s' });
  });

  test('uses CRLF and spaces, and splits its reply at every byte, plays like a clean one', async () => {
    const move = 'move 0 5|launch 9 9|crouch|plant 3 0|';
    const clean = await playScript(pythonBot({ each: `reply("${move.replaceAll('|', '\\n')}")` }));
    const untidy = await playScript(
      pythonBot({ each: `for letter in "${move.replaceAll('|', '  \\r\\n ')}": reply(letter); time.sleep(0.0005)` }),
    );
    expect(readFileSync(join(untidy.cwd, 'game.replay'))).toEqual(readFileSync(join(clean.cwd, 'game.replay')));
  });

  test.each([
    ['sleeps', 'time.sleep(999)'],
    ['exits', 'sys.exit()'],
  ])('answers in advance and %s without reading finishes its match', async (_name, then) => {
    const seat = await playScript(pythonBot({ before: `reply("crouch idle idle idle\\n" * 1000); ${then}` }), {
      turns: 1000,
    });
    expect(seat.verdict).toBe('ok');
    expect(firstCommands(seat.cwd)).toEqual(Array(1000).fill('crouch'));
  });

  test('answers one turn late loses that turn, and the reply is not applied to another', async () => {
    const seat = await playScript(
      pythonBot({ each: 'time.sleep(0.75 if turn == 2 else 0); reply(f"move {turn} 3 idle idle idle\\n")' }),
      CLOCKED,
    );
    const commands = firstCommands(seat.cwd);
    expect(commands[2]).toBeUndefined();
    expect(commands.at(-1)).toBe('move 5 3');
    for (const [turn, command] of commands.entries()) expect([undefined, `move ${turn} 3`]).toContain(command);
    expect(seat).toMatchObject({ verdict: 'ok', skipped: commands.filter((command) => !command).length });
  });

  test('takes longer than the first move to start a JVM skips nothing', async () => {
    const java = `public class Slow { public static void main(String[] words) throws Exception {
      Thread.sleep(1100);
      java.util.Scanner in = new java.util.Scanner(System.in);
      for (int line = 1; in.hasNextLine(); line++) { in.nextLine(); if (line % 41 == 0) System.out.println("idle idle idle idle"); } } }`;
    expect(await playScript(java, { ...CLOCKED, file: 'Slow.java' })).toMatchObject({ verdict: 'ok', skipped: 0 });
  });

  test('answers while the host is stopped is not blamed for the deadline', async () => {
    const cwd = scratch({
      'bot.py': pythonBot({
        each: 'if turn == 1: os.kill(os.getppid(), 19); reply(); time.sleep(0.8); os.kill(os.getppid(), 18)\nelse: reply()',
      }),
    });
    const { seats } = await ringsideJson(
      ['play', 'paintball', 'bot.py', 'builtin:idle', '--tournament', '--set', 'turns=2'],
      { cwd, env: { RINGSIDE_SANDBOX: 'off' } },
    );
    expect(seats[0]).toMatchObject({ verdict: 'ok', skipped: 0 });
  });

  test('writes its log in an exit hook gets a moment to do so', async () => {
    const seat = await playScript(
      pythonBot({
        before: 'import atexit; atexit.register(lambda: (time.sleep(0.1), print("farewell", file=sys.stderr)))',
      }),
    );
    expect(seat.log).toBe('farewell\n');
  });

  test('exits in mid-turn has crashed at once, with its status and last words', async () => {
    const cwd = scratch({
      'bot.py': pythonBot({ each: 'if turn == 3: print("out of ideas", file=sys.stderr); sys.exit(7)\nreply()' }),
    });
    const { status, stdout, stderr } = await ringside(['play', 'paintball', 'bot.py', 'builtin:idle', '--json'], {
      cwd,
    });
    expect(status).toBe(0);
    expect(JSON.parse(stdout).seats[0]).toMatchObject({ verdict: 'crashed', score: 190 });
    expect(stderr).toMatch(/Red \(bot\.py\): crashed, because it exited with status 7\.\s+out of ideas/);
  });
});

describe.each([
  ['in practice mode', []],
  ['in the sandbox', ['--tournament']],
])('%s, no process is left', (_mode, words) => {
  const clinger = (mark, each) =>
    pythonBot({
      before: `import subprocess\nfor detached in (True, False): subprocess.Popen([sys.executable, "-c", "import time; time.sleep(200)", "${mark}"], start_new_session=detached)\nprint("spawned", file=sys.stderr)`,
      each,
      after: 'time.sleep(200)',
    });

  test('after the match', async () => {
    const mark = randomUUID();
    expect(await playScript(clinger(mark, 'reply()'), { words })).toMatchObject({ verdict: 'ok', log: 'spawned\n' });
    await expect.poll(() => processesNamed(mark)).toEqual([]);
  });

  test.each(['SIGINT', 'SIGKILL'])('after the runner gets %s', async (signal) => {
    const mark = randomUUID();
    const cwd = scratch({ [`${mark}.py`]: clinger(mark, 'time.sleep(200)') });
    const play = start(['play', 'paintball', `${mark}.py`, 'builtin:idle', ...words], { cwd });
    await play.printed(/spawned/);
    expect(processesNamed(mark).length).toBeGreaterThanOrEqual(4);
    await play.stop(signal);
    await expect.poll(() => processesNamed(mark)).toEqual([]);
  });
});

test('a host that runs out of descriptors blames no bot', async () => {
  const script = `import { openSync } from 'node:fs';
    const { games, playMatch } = await import(${JSON.stringify(new URL('../../../dist/server/index.js', import.meta.url).href)});
    const play = () => playMatch(games.paintball, ['cmd:true', 'builtin:idle']);
    await play();
    try { for (;;) openSync('/dev/null'); } catch {}
    await play().then(() => console.log('played'), (error) => console.log(error.message));
    process.exit();`;
  const cwd = scratch({ 'starved.mjs': script });
  const { stdout } = await ringside([], { cwd, prefix: ['prlimit', '--nofile=256', process.execPath, 'starved.mjs'] });
  expect(stdout).toMatch(/a bot could not be started: .*EMFILE/);
});
