import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { afterAll } from 'vitest';

const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/**
 * A real OpenID Connect provider on loopback. It is away until `open` names the sites that may use it.
 * In place of its login page, whoever `user` holds the claims of is signed in.
 */
export async function identityProvider() {
  let handle = (_request, response) => response.writeHead(503).end();
  const server = createServer((request, response) => handle(request, response)).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const self = {
    words: ['--oidc-issuer', issuer, '--oidc-client-id', 'ringside', '--oidc-client-secret', 'shared secret'],
    user: undefined,
    open(...sites) {
      const provider = new Provider(issuer, {
        clients: [
          { client_id: 'ringside', client_secret: 'shared secret', redirect_uris: sites.map((url) => `${url}/oidc`) },
        ],
        claims: { email: ['email', 'email_verified'], profile: ['name'] },
        features: { devInteractions: { enabled: false } },
        findAccount: (_context, accountId) => ({ accountId, claims: () => self.user }),
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      });
      const protocol = provider.callback();
      handle = async (request, response) => {
        if (!request.url.startsWith('/interaction/')) return protocol(request, response);
        if (!self.user) return provider.interactionFinished(request, response, { error: 'access_denied' });
        const grant = new provider.Grant({ accountId: self.user.sub, clientId: 'ringside' });
        grant.addOIDCScope('openid profile email');
        const result = { login: { accountId: self.user.sub }, consent: { grantId: await grant.save() } };
        return provider.interactionFinished(request, response, result);
      };
    },
  };
  return self;
}
