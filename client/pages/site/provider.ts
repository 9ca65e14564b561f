import { api } from '../../base/api.ts';

/** The page to come back to may have a link's key in its address, so it stays in the tab. */
const RETURN_TO = 'after the provider';

export async function startWithProvider(): Promise<void> {
  const { url } = await api('POST /oidc/start');
  sessionStorage.setItem(RETURN_TO, location.pathname + location.search + location.hash);
  location.assign(url);
}

/** Gives the page on which the sign-in began. */
export async function finishWithProvider(): Promise<string> {
  await api('POST /oidc/finish', { body: Object.fromEntries(new URLSearchParams(location.search)) });
  const page = sessionStorage.getItem(RETURN_TO) ?? '/';
  sessionStorage.removeItem(RETURN_TO);
  return page;
}
