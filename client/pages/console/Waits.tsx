import type { JSX } from 'preact';
import type { Wait } from '../../../shared/broadcast/desk.ts';
import { api } from '../../base/api.ts';
import { Action } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { DeskProps } from './desk-props.ts';

/** What the broadcast is waiting for, each with the button that ends the wait. */
export function Waits({ id: contest, view: { waits, desk }, set, reload }: DeskProps): JSX.Element {
  const act = (action: Wait['actions'][number]): Promise<unknown> => {
    if (action.kind === 'desk') return set(action.changes);
    const request =
      action.kind === 'resume'
        ? api('PUT /contests/:contest/paused', { contest, body: { paused: false } })
        : api(`POST /contests/:contest/stages/:stage/${action.kind}`, { contest, stage: action.stage });
    return request.then(() => reload());
  };
  return (
    <Panel title="Waiting for">
      <ul class="lines waits">
        {waits.length === 0 && <li>Nothing. The {desk.rehearsal ? 'rehearsal' : 'show'} is running by itself.</li>}
        {waits.map(({ text, actions }, at) => (
          <li key={at}>
            <span>{text}</span>
            <span class="row">
              {actions.map((action, place) => (
                <Action
                  key={action.label}
                  primary={place === 0}
                  confirm={action.kind === 'close' ? `${action.label}? It will take no more submissions.` : undefined}
                  act={() => act(action)}
                >
                  {action.label}
                </Action>
              ))}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
