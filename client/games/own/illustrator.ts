import type { OwnGame, OwnSight } from '../../../shared/game/rules.ts';
import type { Viewer } from '../../../shared/game/seats.ts';
import type { View, ViewContext } from '../../../shared/game/view.ts';
import type { Arrangement } from './picture/arrange.ts';
import { pictureOf } from './pictures.ts';

/** More than a frame, the controls and the layout ask for at once. */
const PICTURES_KEPT = 6;

/** Asks a game's view for pictures, until it fails. It sends `change` when the selection changes, or the view fails. */
export class Illustrator extends EventTarget {
  failure: { readonly error: unknown; readonly turn: number } | undefined;
  private selection: { readonly sight: OwnSight; readonly value: ViewContext['selected'] } | undefined;
  private readonly pictures = new Map<OwnSight, Arrangement>();

  constructor(
    readonly game: OwnGame,
    private readonly view: View | undefined,
  ) {
    super();
  }

  /** There is none in a game that has no view, or whose view has failed. */
  pictureOf(sight: OwnSight, viewer: Viewer): Arrangement | undefined {
    const { game, view, pictures, selection } = this;
    if (!view || this.failure) return undefined;
    const selected = selection?.sight === sight ? selection.value : undefined;
    const picture = pictures.get(sight) ?? this.attempt(sight, () => pictureOf(game, view, sight, viewer, selected));
    pictures.delete(sight);
    if (picture) pictures.set(sight, picture);
    if (pictures.size > PICTURES_KEPT) pictures.delete([...pictures.keys()][0]);
    return picture;
  }

  /** Selecting the same again selects nothing. */
  select(sight: OwnSight, value: ViewContext['selected']): void {
    const again = this.selection?.sight === sight && this.selection.value === value;
    this.selection = again ? undefined : { sight, value };
    this.pictures.delete(sight);
    this.dispatchEvent(new Event('change'));
  }

  /** Runs some of the view's code. */
  attempt<T>(sight: OwnSight, run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      if (!this.failure) console.error(error);
      this.failure ??= { error, turn: sight.turn };
      queueMicrotask(() => this.dispatchEvent(new Event('change')));
      return undefined;
    }
  }
}
