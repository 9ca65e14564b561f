import type { JSX } from 'preact';
import { Card } from './Page.tsx';
import { SignIn } from './SignIn.tsx';
import { useSession } from './session.ts';

/** Stands in for an organisers' page, which takes its place when one signs in. */
export function OrganisersOnly(): JSX.Element {
  const { person } = useSession();
  return (
    <Card title="For organisers">
      <p class="muted">
        {person
          ? `You are signed in as ${person.name}, who is not an organiser.`
          : 'Sign in as an organiser to see this page.'}
      </p>
      {!person && <SignIn />}
    </Card>
  );
}
