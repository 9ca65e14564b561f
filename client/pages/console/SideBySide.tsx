import type { JSX } from 'preact';
import { plural } from '../../../shared/base/text.ts';
import type { Excerpt } from '../../../shared/contest/marking.ts';
import { api, linkTo } from '../../base/api.ts';
import { useLoad } from '../../base/hooks.ts';
import { Pending, Scroller } from '../../ui/Panel.tsx';

export function SideBySide({ contest, ...query }: { contest: string; first: string; second: string }): JSX.Element {
  const { value, problem } = useLoad(
    () => api('GET /contests/:contest/similar/passages', { contest, query }),
    [contest, query.first, query.second],
  );
  if (!value) return <Pending problem={problem} />;
  const { teams, passages } = value;
  return (
    <div class="stack">
      <p>
        They share {plural(passages.length, 'passage')} beyond the kit. Both teams will see that you have looked.{' '}
        <a href={`/contests/${contest}/marking`}>Back to marking</a>
      </p>
      <div class="side-by-side">
        {teams.map(({ id, name, version }) => (
          <header key={id}>
            <h2>{name}</h2>
            <a href={linkTo('GET /contests/:contest/sources.zip', { contest, query: { team: id } })} download>
              Download version {version}
            </a>
          </header>
        ))}
        {passages.flatMap((pair, number) =>
          pair.map((excerpt, side) => (
            <Passage key={`${number} ${side}`} number={number + 1} team={teams[side].name} {...excerpt} />
          )),
        )}
      </div>
    </div>
  );
}

function Passage({ number, team, path, from, to, lines }: Excerpt & { number: number; team: string }): JSX.Element {
  const hidden = to - from + 1 - lines.length;
  return (
    <Scroller label={`Passage ${number} of ${team}`}>
      <small class="muted">
        {team}: {path}, {from === to ? `line ${from}` : `lines ${from} to ${to}`}
      </small>
      <pre>
        {lines.map((line, at) => (
          <span key={at} data-line={from + at}>
            {`${line}\n`}
          </span>
        ))}
      </pre>
      {hidden > 0 && <small class="muted">and {plural(hidden, 'more line')}</small>}
    </Scroller>
  );
}
