import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * A built tree as its users meet it: through the `bin` of its package.json, and over HTTP. Unlike test/support, this
 * needs neither the sources nor a test runner, so pin.ts can point it at a clone of another commit.
 */

export const thisTree = join(import.meta.dirname, '../..');

const PATIENCE_MS = 100_000;

/** Tries until `check` stops throwing, and gives its value. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class Product {
  private readonly temporary = mkdtempSync(join(tmpdir(), 'ringside-release-'));
  private readonly running = new Set();

  constructor(readonly tree = thisTree) {}

  folder() {
    return mkdtempSync(join(this.temporary, 'work-'));
  }

  start(words, { cwd = this.folder(), env = {} } = {}) {
    const { bin } = JSON.parse(readFileSync(join(this.tree, 'package.json'), 'utf8'));
    const child = spawn(process.execPath, [join(this.tree, bin.ringside), ...words.map(String)], {
      cwd,
      env: { ...process.env, BROWSER: 'none', RINGSIDE_CACHE: join(thisTree, '.cache/tests'), ...env },
    });
    child.stdin.end();
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => Object.assign(output, { [name]: output[name] + text }));
    const command = {
      finished: new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output }))),
      /** Waits until either stream matches, and gives the match. */
      async printed(pattern) {
        const look = () => pattern.exec(output.stdout + output.stderr);
        await eventually(() => assert(look() || !child.stdout.readable, `${words[0]} never printed ${pattern}`));
        return look() ?? assert.fail(`${words[0]} ended without printing ${pattern}: ${output.stderr}`);
      },
      stop() {
        child.kill('SIGTERM');
        return command.finished;
      },
    };
    this.running.add(command);
    return command;
  }

  /** Runs a command that must succeed, and gives its standard output. */
  async run(words, options) {
    const { status, stdout, stderr } = await this.start(words, options).finished;
    assert.equal(status, 0, `ringside ${words.join(' ')}: ${stderr}`);
    return stdout;
  }

  async json(words, options) {
    return JSON.parse(await this.run([...words, '--json'], options));
  }

  /** The only uploads are starter kits, so they may run on a machine that has no sandbox. */
  async serve(words, options) {
    const always = ['--port', 0, '--drain-seconds', 0, '--run-uploads-without-sandbox'];
    const command = this.start(['serve', ...always, ...words], options);
    const [url] = await command.printed(/http:\/\/127\.0\.0\.1:\d+(?=\s)/);
    return { ...command, url };
  }

  async close() {
    await Promise.all([...this.running].map((command) => command.stop()));
    rmSync(this.temporary, { recursive: true, force: true });
  }
}

/** Someone who calls the routes under /api, with a token or with the cookies that a browser would keep. */
export class Visitor {
  private readonly cookies = new Map();

  constructor(
    readonly url,
    private readonly token = undefined,
  ) {}

  async call(method, route, body) {
    const isFile = body instanceof Uint8Array;
    const headers = new Headers();
    if (body !== undefined) headers.set('Content-Type', isFile ? 'application/octet-stream' : 'application/json');
    if (this.token) headers.set('Authorization', `Bearer ${this.token}`);
    if (this.cookies.size > 0) headers.set('Cookie', [...this.cookies.values()].join('; '));
    const response = await fetch(`${this.url}/api/${route}`, {
      method,
      headers,
      body: isFile ? body : JSON.stringify(body),
    });
    for (const cookie of response.headers.getSetCookie()) this.cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    const type = response.headers.get('content-type')?.split(';')[0];
    const bytes = Buffer.from(await response.arrayBuffer());
    return { status: response.status, type, answer: type === 'application/json' ? JSON.parse(bytes) : bytes };
  }

  /** Makes a request that must succeed, and gives its answer. */
  async ask(method, route, body) {
    const { status, answer } = await this.call(method, route, body);
    assert(status < 300, `${method} ${route} answered ${status}: ${answer?.error}`);
    return answer;
  }

  /** Asks until the answer fits, and gives it. */
  waitFor(route, fits) {
    return eventually(async () => {
      const answer = await this.ask('GET', route);
      assert(fits(answer), `${route} never gave ${fits}: ${JSON.stringify(answer)}`);
      return answer;
    });
  }

  waitForStage(contest, stage, status) {
    return this.waitFor(`contests/${contest}`, ({ stages }) =>
      stages.some((progress) => progress.id === stage && progress.status === status),
    );
  }
}
