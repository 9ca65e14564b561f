import express, { type Express, type Router } from 'express';
import helmet from 'helmet';
import { quote } from '../../shared/text.ts';
import { clientFolder } from '../paths.ts';
import { answerErrors, Refusal } from './errors.ts';
import { parseJson } from './requests.ts';

/** The routes under /api, and the client for every other address. */
export function createApp(apiRoutes: readonly Router[]): Express {
  const app = express();
  // Ringside often runs on plain HTTP in a classroom, so whether to insist on TLS is left to a proxy.
  const directives = { upgradeInsecureRequests: null, imgSrc: ["'self'", 'data:', 'blob:'] };
  app.use(helmet({ contentSecurityPolicy: { directives }, strictTransportSecurity: false }));

  app.get('/api/health', (_request, response) => {
    response.json({ ok: true });
  });
  app.use('/api', parseJson, ...apiRoutes);
  app.use('/assets', express.static(`${clientFolder}/assets`, { immutable: true, maxAge: '1y' }));
  app.get(/^\/(?!api\/|assets\/)/, (_request, response) => response.sendFile('index.html', { root: clientFolder }));
  app.use((request) => {
    throw new Refusal(404, `there is no route ${request.method} ${quote(request.path)}`);
  });
  app.use(answerErrors);
  return app;
}
