import './console.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { InputError, reading } from '../../../shared/base/errors.ts';
import { decodeUnicode } from '../../../shared/base/text.ts';
import { parseSettings } from '../../../shared/base/validate.ts';
import { ALL_ROUNDS, decidingStage, isOpenEnded, type Stage } from '../../../shared/contest/definition.ts';
import { type Preset, presetsFor, stagesFor } from '../../../shared/contest/presets.ts';
import { api } from '../../base/api.ts';
import { filesIn } from '../../base/forms.ts';
import { useLoad } from '../../base/hooks.ts';
import { Choice } from '../../ui/Choice.tsx';
import { Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { OrganisersOnly } from '../site/OrganisersOnly.tsx';
import { Loading, Page, Problem } from '../site/Page.tsx';
import { useSession } from '../site/session.ts';
import { addressOf } from './address.ts';
import { DeadlineFields, deadlinesIn } from './deadlines.tsx';

const MAX_DEFINITION_BYTES = 256 * 1024;

const BROADCASTS = [
  [0, 'Nothing: publish results at once'],
  [1, 'The last round'],
  [2, 'The last two rounds'],
  [ALL_ROUNDS, 'The whole last stage'],
] as const;

export function NewContestPage(): JSX.Element {
  const { person } = useSession();
  const { route } = useLocation();
  const games = useLoad(() => api('GET /games'), []);
  const [gameId, setGameId] = useState<string>();
  const [presetId, setPresetId] = useState<string>();
  if (games.problem) return <Problem title="The server cannot be asked" text={games.problem} />;
  if (!games.value || person === undefined) return <Loading what="Opening the form" />;
  if (!person?.organiser) return <OrganisersOnly />;

  const game = games.value.find(({ id }) => id === gameId) ?? games.value[0];
  const presets = presetsFor(game.seats);
  const preset = presets.find(({ id }) => id === presetId) ?? presets[0];
  const create = async (address: string, definition: unknown): Promise<void> => {
    const wanted = address || addressOf(String(Object(definition).title ?? ''));
    const { id } = await api('POST /contests', { body: { id: wanted, definition } });
    route(`/contests/${id}/console`);
  };
  const fromPreset = (text: (name: string) => string): Promise<void> =>
    create(text('address'), {
      ...{ title: text('title'), game: text('game'), teamSize: Number(text('teamSize')) },
      ...deadlinesIn(text),
      stages: stagesOf(preset, text),
    });
  return (
    <Page title="New contest">
      <h1>New contest</h1>
      <div class="with-aside">
        <Panel title="From a preset">
          <Form action="Create contest" onSubmit={fromPreset}>
            <TextField label="Title" name="title" />
            <Choice
              label="Game"
              name="game"
              choices={games.value.map(({ id, title }) => [id, title])}
              onChange={setGameId}
            />
            <TextField label="Address, if not made from the title" name="address" optional />
            <fieldset class="wide presets">
              <legend>Format</legend>
              {presets.map((one) => (
                <label key={one.id}>
                  <input type="radio" name="preset" checked={one === preset} onChange={() => setPresetId(one.id)} />
                  <span>
                    <strong>{one.title}</strong> <span class="muted">{one.about}</span>
                  </span>
                </label>
              ))}
            </fieldset>
            <Choice label="Keep for the broadcast" name="broadcast" choices={BROADCASTS} />
            <TextField label="Most members of a team" name="teamSize" type="number" initial={4} />
            {preset.stages.some(({ format }) => format === 'ladder') && (
              <TextField label="Minutes between a team's ladder games" name="minutes" type="number" initial={60} />
            )}
            <DeadlineFields />
          </Form>
        </Panel>
        <Panel title="From a file">
          <Form
            action="Create from the file"
            onSubmit={async (_, form) => create('', await readDefinitionFile(filesIn(form, 'file')[0]))}
          >
            <label class="field wide">
              A definition, in JSON
              <input type="file" name="file" required />
            </label>
          </Form>
        </Panel>
      </div>
    </Page>
  );
}

function stagesOf(preset: Preset, text: (name: string) => string): Stage[] {
  const stages = stagesFor(preset, text('game'));
  const broadcast = Number(text('broadcast'));
  return stages.map((stage) => ({
    ...stage,
    ...(stage.format === 'ladder' && { intervalSeconds: 60 * Number(text('minutes')) }),
    ...(stage === decidingStage({ stages }) && !isOpenEnded(stage) && { broadcast, awaitsDesk: broadcast > 0 }),
  }));
}

async function readDefinitionFile(file: File): Promise<unknown> {
  if (file.size > MAX_DEFINITION_BYTES) throw new InputError(`${file.name}: a definition is at most 256 kB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  return reading(file.name, () => parseSettings(decodeUnicode(bytes)));
}
