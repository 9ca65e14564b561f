import type { JSX } from 'preact';
import type { Step } from '../../../shared/contest/marking.ts';
import { api, linkTo } from '../../base/api.ts';
import { Action } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { ContestProps } from '../contest/ContestFrame.tsx';
import { describeProgress } from '../contest/words.ts';

export function Stages({ contest, steps, reload }: ContestProps & { steps: readonly Step[] }): JSX.Element {
  /** The question is asked of the contest as it is at this moment, which the page may be behind. */
  const take = async ({ stage, action }: Step, label: string): Promise<void> => {
    const fresh = await api('GET /contests/:contest/checklist', { contest: contest.id });
    const effects = fresh.steps.find((step) => step.stage === stage && step.action === action)?.effects;
    if (effects && window.confirm(`${effects.join('\n\n')}\n\n${label}?`))
      await api(`POST /contests/:contest/stages/:stage/${action}`, { contest: contest.id, stage });
    reload();
  };
  return (
    <Panel title="Stages">
      <ul class="lines">
        {contest.definition.stages.map(({ id, title }, at) => {
          const progress = contest.stages[at];
          const step = steps.find(({ stage }) => stage === id);
          const labels = { start: 'Start', advance: `Start round ${progress.nextRound}`, close: 'Close' };
          const isCurrent = step && (step.action !== 'advance' || progress.nextRound !== undefined);
          const ids = { contest: contest.id, stage: id };
          return (
            <li key={id}>
              <span>
                <a href={`/contests/${contest.id}/stages/${id}`}>{title}</a>{' '}
                <small class="muted">{describeProgress(progress)}</small>
              </span>
              <span class="row">
                {isCurrent && (
                  <Action primary={step.action !== 'close'} act={() => take(step, labels[step.action])}>
                    {labels[step.action]}
                  </Action>
                )}
                {progress.status !== 'waiting' && (
                  <a class="button" href={linkTo('GET /contests/:contest/stages/:stage/standings.csv', ids)} download>
                    Export
                  </a>
                )}
              </span>
              {isCurrent && (
                <small class="muted effects">
                  If you {step.action === 'close' ? 'close' : 'start'} it: {step.effects.join(' ')}
                </small>
              )}
            </li>
          );
        })}
      </ul>
      <p class="muted">To void a result, open its match.</p>
    </Panel>
  );
}
