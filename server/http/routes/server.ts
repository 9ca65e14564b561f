import { describeApi } from '../../../shared/api/openapi.ts';
import type { SERVER_ROUTES } from '../../../shared/api/routes/server.ts';
import { Refusal } from '../../base/refusal.ts';
import { packageVersion } from '../../base/version.ts';
import { offeredLanguages } from '../../bots/build/offered.ts';
import type { Handlers } from '../router.ts';

export function serverHandlers(whyNotReady: () => Promise<string | undefined>): Handlers<typeof SERVER_ROUTES> {
  let document: ReturnType<typeof describeApi> | undefined;
  let languages: ReturnType<typeof offeredLanguages> | undefined;
  return {
    'GET /languages': () => {
      languages ??= offeredLanguages();
      return languages;
    },
    'GET /health': () => ({ ok: true }),
    'GET /ready': async () => {
      const why = await whyNotReady();
      if (why !== undefined) throw new Refusal(503, why);
      return { ok: true };
    },
    'GET /openapi.json': () => {
      document ??= describeApi(packageVersion());
      return document;
    },
  };
}
