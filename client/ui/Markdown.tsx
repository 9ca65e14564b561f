import './markdown.css';
import MarkdownIt from 'markdown-it';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';

/** With `html` off, tags in the text are shown as text, and links such as `javascript:` are left as they were typed. */
const parser = new MarkdownIt({ html: false, linkify: true });

interface Props {
  readonly text: string;
  /** The level that the text's largest headings take, so that they fit under the page's own. */
  readonly level?: number;
  /** Keeps each line break, as someone who types into a form expects. */
  readonly lines?: boolean;
}

/** Someone's Markdown, which can bring no markup or script of its own. */
export function Markdown({ text, level = 2, lines = false }: Props): JSX.Element {
  const html = useMemo(() => render(text, level, lines), [text, level, lines]);
  return <div class="markdown" dangerouslySetInnerHTML={{ __html: html }} />;
}

function render(text: string, level: number, breaks: boolean): string {
  const tokens = parser.parse(text, {});
  const headings = tokens.filter(({ type }) => type.startsWith('heading_'));
  const tags = [...new Set(headings.map(({ tag }) => tag))].sort();
  for (const heading of headings) heading.tag = `h${Math.min(6, level + tags.indexOf(heading.tag))}`;
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type !== 'link_open') continue;
    // A new tab, so that a player keeps their seat.
    token.attrSet('target', '_blank');
    token.attrSet('rel', 'noopener nofollow');
  }
  return parser.renderer.render(tokens, { ...parser.options, breaks }, {});
}
