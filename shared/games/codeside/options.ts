import { reading } from '../../base/errors.ts';
import { cleanText } from '../../base/text.ts';
import { parseJson } from '../../base/validate.ts';
import type { OptionSpecs } from '../../game/options.ts';
import { MAX_TEAM_SIZE, MAX_TICKS, type Properties, propertiesWith } from './properties.ts';

/** The stages of the original contest. `map` names a shipped map. */
export const PRESETS = {
  Round1: { map: 'Simple', teamSize: 1 },
  Round2: { map: 'Simple', teamSize: 2 },
  Finals: { map: 'Complex', teamSize: 2 },
} as const;
export type Preset = keyof typeof PRESETS;

export type CodeSideOptions = { preset: Preset; teamSize: number; ticks: number; properties: string };

export const options: OptionSpecs<CodeSideOptions> = {
  preset: { kind: 'choice', default: 'Round1', choices: Object.keys(PRESETS), about: 'Stage of the contest' },
  teamSize: { kind: 'integer', default: 0, min: 0, max: MAX_TEAM_SIZE, about: 'Units a side (0: as in the stage)' },
  ticks: { kind: 'integer', default: 0, min: 0, max: MAX_TICKS, about: 'Ticks in a game (0: the usual 3,600)' },
  properties: { kind: 'text', default: '', about: 'Changed constants, as JSON' },
};

/** Custom properties override the preset, and `teamSize` and `ticks` override both. */
export function propertiesOf({ preset, teamSize, ticks, properties }: CodeSideOptions): Properties {
  const custom = cleanText(properties).trim();
  return reading('option properties', () =>
    propertiesWith(
      propertiesWith({ team_size: PRESETS[preset].teamSize }, custom === '' ? {} : parseJson(custom)),
      teamSize === 0 ? {} : { team_size: teamSize },
      ticks === 0 ? {} : { max_tick_count: ticks },
    ),
  );
}
