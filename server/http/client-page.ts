import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RequestHandler } from 'express';
import { log } from '../base/log.ts';
import { clientFolder } from '../base/paths.ts';
import { Refusal } from '../base/refusal.ts';
import { originOf } from './requests.ts';

/** A crowd that arrives at one address shares one look-up for this long. */
const REMEMBERED_MS = 5000;
const MOST_REMEMBERED = 1000;
/** A page is sent without its preview rather than wait longer for the database. */
const PATIENCE_MS = 1000;

export interface Preview {
  readonly title: string;
  readonly text: string;
  /** A path on this site. */
  readonly picture: string;
}

export type Previewer = (path: string) => Promise<Preview | undefined>;

/** Sends the client. Sites that show shared links run no scripts, so a page's title and picture are written into it. */
export function clientPage(previewOf: Previewer | undefined): RequestHandler {
  const remembered = new Map<string, Promise<Preview | undefined>>();
  const lookUp = (path: string): Promise<Preview | undefined> | undefined => {
    if (!previewOf || remembered.has(path) || remembered.size >= MOST_REMEMBERED) return remembered.get(path);
    const preview = new Promise<Preview | undefined>((resolve) => {
      setTimeout(resolve, PATIENCE_MS, undefined).unref();
      previewOf(path).then(resolve, (err: unknown) => {
        if (!(err instanceof Refusal)) log.warn({ err }, "a page's preview could not be made");
        resolve(undefined);
      });
    });
    remembered.set(path, preview);
    setTimeout(() => remembered.delete(path), REMEMBERED_MS).unref();
    return preview;
  };

  return async (request, response) => {
    const preview = await lookUp(request.path);
    if (!preview) return response.sendFile('index.html', { root: clientFolder });
    const page = await readFile(join(clientFolder, 'index.html'), 'utf8');
    response.set('Cache-Control', 'no-cache').type('html');
    response.send(page.replace(/<title>.*<\/title>/, () => tagsOf(preview, originOf(request))));
  };
}

function tagsOf({ title, text, picture }: Preview, origin: string): string {
  const properties = { site_name: 'Ringside', type: 'website', title, description: text, image: origin + picture };
  return [
    `<title>${escapeHtml(title)} · Ringside</title>`,
    ...Object.entries(properties).map(
      ([name, value]) => `<meta property="og:${name}" content="${escapeHtml(value)}" />`,
    ),
    '<meta name="twitter:card" content="summary_large_image" />',
  ].join('\n    ');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
