import { createServer } from 'node:http';
import { Counter, collectDefaultMetrics, Gauge, Histogram, register } from 'prom-client';
import { listen } from './listen.ts';
import { log } from './log.ts';

export const metrics = {
  requests: new Counter({ name: 'ringside_requests_total', help: 'HTTP requests', labelNames: ['status'] }),
  jobs: new Counter({ name: 'ringside_jobs_total', help: 'Jobs run', labelNames: ['kind', 'outcome'] }),
  viewers: new Gauge({ name: 'ringside_viewers', help: 'Viewers of broadcasts in this process' }),
  resyncs: new Counter({ name: 'ringside_resyncs_total', help: 'Stalled viewers brought up to date' }),
  tickLateness: new Histogram({
    name: 'ringside_tick_lateness_seconds',
    help: "How late rooms' ticks come",
    buckets: [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1],
  }),
};

/** A gauge that is read when it is asked for. */
export function watchGauge(name: string, help: string, read: () => number | Promise<number>): void {
  const gauge: Gauge = new Gauge({ name, help, collect: async () => gauge.set(await read()) });
}

/** On a port of its own, which is not for the public: counts of jobs would hint at results that are held back. */
export async function serveMetrics(port: number, host: string): Promise<void> {
  collectDefaultMetrics();
  const server = createServer((_request, response) => {
    register.metrics().then(
      (text) => response.setHeader('Content-Type', register.contentType).end(text),
      (err: unknown) => {
        log.warn({ err }, 'the metrics could not be read');
        response.writeHead(503).end();
      },
    );
  });
  log.info({ url: `${await listen(server, port, host, '--metrics-port')}/metrics` }, 'serving metrics');
}
