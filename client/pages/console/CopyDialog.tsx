import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import type { ContestView } from '../../../shared/contest/views.ts';
import { api } from '../../base/api.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Form, TextField } from '../../ui/Form.tsx';
import { addressOf } from './address.ts';

/** Whole weeks, so that each date keeps its weekday. */
const YEAR_DAYS = 52 * 7;

export function CopyDialog({ contest, onClose }: { contest: ContestView; onClose(): void }): JSX.Element {
  const { route } = useLocation();
  const copy = async (text: (name: string) => string): Promise<void> => {
    const body = {
      id: text('address') || addressOf(text('title')),
      title: text('title'),
      laterByDays: text('days') === '' ? undefined : Number(text('days')),
    };
    const { id } = await api('POST /contests/:contest/copies', { contest: contest.id, body });
    onClose();
    route(`/contests/${id}/console`);
  };
  return (
    <Dialog title="Copy for next year" onClose={onClose}>
      <p>
        The copy has the same rules, stages, maps and house bots, and a new secret seed. It has no teams, results or
        announcements. A secret map that has been played can be seen in this contest's replays.
      </p>
      <Form action="Copy" onSubmit={copy}>
        <TextField label="New title" name="title" initial={nextTitle(contest.title)} />
        <TextField label="Address, if not the title's" name="address" optional />
        <TextField
          label="Move the dates later by so many days"
          name="days"
          type="number"
          initial={YEAR_DAYS}
          optional
        />
        <p class="muted wide">{YEAR_DAYS} days keep each date on its weekday. Leave it empty to clear the dates.</p>
      </Form>
    </Dialog>
  );
}

function nextTitle(title: string): string {
  const later = title.replace(/\b20\d\d\b/g, (year) => String(Number(year) + 1));
  return later === title ? `${title} ${new Date().getFullYear() + 1}` : later;
}
