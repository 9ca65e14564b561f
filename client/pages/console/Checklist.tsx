import type { JSX } from 'preact';
import type { Check } from '../../../shared/contest/marking.ts';
import { Panel, Pending } from '../../ui/Panel.tsx';

interface Props {
  readonly contest: string;
  readonly checks?: readonly Check[];
  readonly problem?: string;
}

export function Checklist({ contest, checks, problem }: Props): JSX.Element {
  const remedies: Readonly<Record<string, readonly [label: string, address: string]>> = {
    teams: ['Class list', `/console/class-list?contest=${contest}`],
    'sign-in': ['People', '/console/people'],
    uploads: ['The sandbox', '/docs/sandbox'],
  };
  return (
    <Panel title="Checklist">
      {!checks && <Pending problem={problem} />}
      <ul class="checklist">
        {checks?.map(({ id, ready, text }) => (
          <li key={id} class={ready ? 'ready' : undefined}>
            <span role="img" aria-label={ready ? 'Ready' : 'To do'}>
              {ready ? '✓' : '○'}
            </span>
            <span>
              {text} {!ready && remedies[id] && <a href={remedies[id][1]}>{remedies[id][0]}</a>}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
