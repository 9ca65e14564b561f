import { cellsOf, checkPicture, checkShape, isList } from '../../../../shared/game/picture-check.ts';
import type { Behaviour, Figure, Fog, Picture, Shape, Shapes } from '../../../../shared/game/view.ts';
import type { Size } from '../../../viewer/art.ts';
import { type Mist, mistOf } from './fog.ts';
import { Layer } from './layer.ts';
import { type Pose, poseOf, within } from './pose.ts';

/** What is stamped as one: a shape that has an id or can be clicked, or a run of the figures between such shapes. */
export interface Thing {
  /** Its indices in the picture's nested lists, which order it among another turn's things too. */
  readonly path: readonly number[];
  readonly pose: Pose;
  readonly look: Layer | Mist;
  readonly id?: string;
  /** Where it fades in from, and out to. */
  readonly enter?: Pose;
  readonly exit?: Pose;
  readonly click?: Pick<Behaviour, 'move' | 'select'>;
}

/** A picture that has been checked and flattened, with 0, 0 at its top left corner. */
export interface Arrangement extends Size {
  readonly picture: Picture;
  /** Where the view's own 0, 0 lies. */
  readonly origin: Pose;
  /** From back to front. */
  readonly things: readonly Thing[];
}

/** Where the walk through a picture's shapes has come to. */
interface Place {
  readonly path: readonly number[];
  readonly pose: Pose;
  readonly click?: Thing['click'];
  /** The thing that figures here are a part of, and the pose within it. */
  readonly part?: { readonly layer: Layer; readonly pose: Pose };
}

const UNMOVED = poseOf({});

/** Throws an error that says what is wrong with a picture that cannot be drawn. */
export function arrange(picture: Picture): Arrangement {
  checkPicture(picture);
  const { margin = 0, background, origin } = picture;
  const [width, height] = [picture.width + 2 * margin, picture.height + 2 * margin];
  const middle = poseOf({ x: width / 2, y: height / 2 });
  const firstCell = poseOf({ x: margin + 0.5, y: margin + 0.5 });
  const walk = new Walk(picture, firstCell, origin === 'centre' ? middle : firstCell);
  const radius = Math.min(width, height) / 40;
  if (background) walk.visit({ rect: [width, height], radius, fill: background }, { path: [-1], pose: middle });
  walk.visit(picture.shapes, { path: [], pose: walk.origin });
  return { picture, width, height, origin: walk.origin, things: walk.things };
}

class Walk {
  readonly things: Thing[] = [];
  private readonly uses = new Map<string, number>();
  private run: Layer | undefined;

  constructor(
    private readonly size: Size,
    private readonly firstCell: Pose,
    readonly origin: Pose,
  ) {}

  visit(shapes: Shapes, place: Place): void {
    if (!shapes) return;
    if (isList(shapes)) {
      for (const [index, inner] of shapes.entries()) this.visit(inner, { ...place, path: [...place.path, index] });
      return;
    }
    checkShape(shapes, place.path);
    if ('fog' in shapes) this.addFog(shapes, place);
    else if ('group' in shapes) this.visit(shapes.group, this.enter(shapes, place));
    else if ('grid' in shapes) this.visit(cellsOf(shapes), this.enter(shapes, place));
    else this.addFigure(shapes, this.enter(shapes, place));
  }

  /** The place inside a shape, which starts a thing of its own if it needs one. */
  private enter(shape: Shape, { path, pose: outer, click: inherited, part }: Place): Place {
    const { id, move, select } = shape;
    const pose = within(outer, poseOf(shape));
    const clickable = move !== undefined || select !== undefined;
    const click = clickable ? { move, select } : inherited;
    if (id === undefined && !clickable)
      return { path, pose, click, part: part && { layer: part.layer, pose: within(part.pose, poseOf(shape)) } };

    const [enter, exit] = [shape.enter, shape.exit].map((end) =>
      within(outer, poseOf({ ...shape, opacity: 0, ...end })),
    );
    const layer = new Layer();
    this.add({ path, pose, look: layer, click, enter, exit, id: id === undefined ? id : this.unique(`shape ${id}`) });
    return { path, pose, click, part: { layer, pose: UNMOVED } };
  }

  private addFigure(figure: Figure, { path, pose, part }: Place): void {
    if (part) {
      part.layer.add(figure, part.pose);
      return;
    }
    const run = this.run ?? new Layer();
    if (!this.run) this.add({ path, pose: UNMOVED, look: run });
    this.run = run;
    run.add(figure, pose);
  }

  private addFog(fog: Fog & Shape, { path }: Place): void {
    const { firstCell, origin, size } = this;
    const look = mistOf(
      fog,
      size,
      firstCell === origin ? { x: 0, y: 0 } : { x: (1 - size.width) / 2, y: (1 - size.height) / 2 },
    );
    const middle = { x: firstCell.x + (look.columns - 1) / 2, y: firstCell.y + (look.rows - 1) / 2 };
    this.add({ path, look, pose: poseOf({ ...middle, opacity: fog.opacity ?? 0.75 }), id: this.unique('fog') });
  }

  private add(thing: Thing): void {
    this.things.push(thing);
    this.run = undefined;
  }

  /** Shapes that share an id are matched in their order. */
  private unique(id: string): string {
    const uses = (this.uses.get(id) ?? 0) + 1;
    this.uses.set(id, uses);
    return `${uses} ${id}`;
  }
}
