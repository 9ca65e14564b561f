import type { Move } from './commands.ts';
import type { Field, FieldOptions } from './field.ts';
import type { FieldMap } from './map.ts';
import type { FieldSight } from './sight.ts';

export interface Paintball {
  map: FieldMap;
  options: FieldOptions;
  state: Field;
  sight: FieldSight;
  move: Move;
}
