import type { JSX } from 'preact';
import type { Check } from '../../../shared/contest/marking.ts';
import { Panel, Pending } from '../../ui/Panel.tsx';

const REMEDIES: Readonly<Record<string, readonly [label: string, address: string]>> = {
  teams: ['Class list', '/console/class-list'],
  'sign-in': ['People', '/console/people'],
  uploads: ['The sandbox', '/docs/sandbox'],
};

export function Checklist({ checks, problem }: { checks?: readonly Check[]; problem?: string }): JSX.Element {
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
              {text} {!ready && REMEDIES[id] && <a href={REMEDIES[id][1]}>{REMEDIES[id][0]}</a>}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
