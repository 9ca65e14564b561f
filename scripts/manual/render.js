import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { buildSync } from 'esbuild';
import Slugger from 'github-slugger';
import { Marked, Renderer } from 'marked';

/** Renders the manual's Markdown as the static pages that the site serves at /docs. */

const OUTPUT = 'dist/client/docs';
const CONTENTS = 'docs/README.md';
const PICTURE = /\.(gif|jpg|png|svg|webp)$/;

const files = readdirSync('docs', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
const pictures = files.filter((path) => PICTURE.test(path));

/** Each page's name under /docs, by the path of its Markdown. */
const pages = new Map(
  [
    ...files.filter((path) => path.endsWith('.md')).map((path) => [`docs/${path}`, path.replace(/\.md$/, '')]),
    [CONTENTS, 'index'],
    ['README.md', 'about'],
    ['CONTRIBUTING.md', 'contributing'],
  ].filter(([source]) => existsSync(source)),
);

const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const tokensOf = (source) => new Marked().lexer(readFileSync(source, 'utf8'));
const plainText = (tokens) => tokens.map((token) => (token.tokens ? plainText(token.tokens) : token.text)).join('');
const addressOfPage = (source) => (source === CONTENTS ? '/docs' : `/docs/${pages.get(source)}`);

/** Where a link in `source` leads on the site, or undefined for a file of the repository that is not served. */
function addressOf(href, source) {
  if (/^(https?:|#)/.test(href)) return href;
  const [path, anchor] = href.split('#');
  const target = posix.join(posix.dirname(source), path);
  if (pages.has(target)) return addressOfPage(target) + (anchor ? `#${anchor}` : '');
  return pictures.includes(posix.relative('docs', target)) ? `/${target}` : undefined;
}

function renderBody(source) {
  const slugger = new Slugger();
  let tables = 0;
  const renderer = {
    heading({ tokens, depth }) {
      const id = slugger.slug(plainText(tokens));
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link(token) {
      const href = addressOf(token.href, source);
      return href ? Renderer.prototype.link.call(this, { ...token, href }) : this.parser.parseInline(token.tokens);
    },
    image(token) {
      return Renderer.prototype.image.call(this, { ...token, href: addressOf(token.href, source) ?? token.href });
    },
    // Code and tables scroll sideways on a phone, so the keyboard must be able to reach them.
    code({ text }) {
      return `<pre tabindex="0"><code>${escapeHtml(text)}</code></pre>\n`;
    },
    table(token) {
      const table = Renderer.prototype.table.call(this, token);
      return `<section class="table" tabindex="0" aria-label="Table ${++tables}">${table}</section>\n`;
    },
    tablecell(cell) {
      // A screen reader would announce an empty header with every cell below it.
      return Renderer.prototype.tablecell.call(this, { ...cell, header: cell.header && cell.text !== '' });
    },
  };
  return new Marked({ renderer }).parse(readFileSync(source, 'utf8'));
}

/** The navigation repeats the contents page: its sections, and the link that begins each item of their lists. */
function renderNavigation(current) {
  const entry = (item) => {
    const { href, text } = item.tokens[0].tokens.find(({ type }) => type === 'link');
    const address = addressOf(href, CONTENTS);
    const mark = address === addressOfPage(current) ? ' aria-current="page"' : '';
    return address ? `<li><a href="${address}"${mark}>${escapeHtml(text)}</a></li>` : '';
  };
  return tokensOf(CONTENTS)
    .map((token) => {
      if (token.type === 'heading' && token.depth === 2) return `<h2>${escapeHtml(token.text)}</h2>`;
      return token.type === 'list' ? `<ul>${token.items.map(entry).join('')}</ul>` : '';
    })
    .join('');
}

function renderPage(source) {
  const title = plainText(tokensOf(source).find(({ type }) => type === 'heading').tokens);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · Ringside</title>
<link rel="icon" href="/docs/logo.svg">
<link rel="stylesheet" href="/docs/manual.css">
</head>
<body>
<div class="page">
<header class="masthead">
<a class="brand" href="/" aria-label="Ringside lobby"><img src="/docs/logo.svg" alt=""><span>Ringside</span></a>
<nav class="row" aria-label="Site"><a class="button" href="/docs">Contents</a><a class="button" href="/">Lobby</a></nav>
</header>
<div class="manual">
<main>${renderBody(source)}</main>
<nav aria-label="Manual">${renderNavigation(source)}</nav>
</div>
</div>
</body>
</html>
`;
}

for (const [source, name] of pages) {
  const path = `${OUTPUT}/${name}.html`;
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, renderPage(source));
}
for (const picture of pictures) cpSync(`docs/${picture}`, `${OUTPUT}/${picture}`);
cpSync('client/logo.svg', `${OUTPUT}/logo.svg`);
buildSync({ entryPoints: ['scripts/manual/manual.css'], outdir: OUTPUT, bundle: true, loader: { '.woff2': 'file' } });
