import type { JSX } from 'preact';
import { Copyable } from '../../ui/Copyable.tsx';
import { Action, Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { DeskProps } from './desk-props.ts';

export function Exhibition({ view: { desk }, set, champion }: DeskProps & { champion: string }): JSX.Element {
  const { exhibition } = desk;
  return (
    <Panel title="Play the champion">
      {exhibition ? (
        <>
          {exhibition.link === undefined ? (
            <p role="status">The link for {exhibition.guest} will appear here when nothing else is on air.</p>
          ) : (
            <Copyable label={`Give this link to ${exhibition.guest} alone`} text={location.origin + exhibition.link} />
          )}
          <div class="row">
            <Action act={() => set({ exhibition: null })}>Stop the game</Action>
          </div>
        </>
      ) : (
        <Form
          action="Put the game on air"
          onSubmit={(text) => set({ onAir: true, exhibition: { guest: text('guest') } })}
        >
          <TextField label={`Who plays ${champion} by hand?`} name="guest" wide />
        </Form>
      )}
    </Panel>
  );
}
