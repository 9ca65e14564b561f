/**
 * The default export of a game's `view.ts`: a pure function from a sight to a picture. See docs/views.md.
 * This file imports nothing, so that it can be copied beside a game as its types.
 */
export type View<Sight = unknown, Move = unknown> = (sight: Sight, context: ViewContext<Move>) => Picture<Move>;

export interface ViewContext<Move = unknown> {
  /** Whose sight it is. */
  readonly viewer: number | 'public' | 'all';
  readonly turn: number;
  /** One for each seat of this match, as the score bar shows them. A colour is `#rrggbb`. */
  readonly sides: readonly { readonly name: string; readonly colour: string }[];
  /** The legal moves, while the viewer is a seat that is to move. Otherwise there are none. */
  readonly moves: readonly Move[];
  /** The `select` of the shape that was last clicked in this turn. */
  readonly selected: string | number | undefined;
}

/** Lengths are in cells, which are as large as the screen allows. x runs to the right, and y down. */
export interface Picture<Move = unknown> {
  readonly width: number;
  readonly height: number;
  /** Where 0, 0 is: in the middle of the top left `cell`, which is the default, or in the `centre` of the picture. */
  readonly origin?: 'cell' | 'centre';
  /** Further room on every side. */
  readonly margin?: number;
  /** Fills the picture and its margin. */
  readonly background?: Paint;
  /** From back to front. */
  readonly shapes: Shapes<Move>;
  /** The move that each key makes, by the key's name: `ArrowUp`, `a`, `1`, `Space`. */
  readonly keys?: Readonly<Record<string, Move>>;
  /** Tells a person who is to move what to do. */
  readonly hint?: string;
  /** The words on a move's button. */
  label?(move: Move): string;
}

/** Lists may nest, and `false`, `null` and `undefined` draw nothing, so that `map` and `&&` can be used freely. */
export type Shapes<Move = unknown> = Shape<Move> | readonly Shapes<Move>[] | false | null | undefined;

export type Shape<Move = unknown> = (Figure | Group<Move> | Grid<Move> | Fog) & Placement & Behaviour<Move>;

export type Figure = (Rect | Circle | Line | Polygon | Path | Text | Sprite | Card) & Style;

/** A CSS colour, a gradient from top to bottom, or a gradient from the middle outwards. */
export type Paint = string | readonly string[] | { readonly radial: readonly string[] };

export interface Placement {
  /** Where the shape's middle is, or the 0, 0 of its points, its cells or its group. */
  readonly x?: number;
  readonly y?: number;
  /** In degrees, clockwise. */
  readonly rotation?: number;
  readonly scale?: number;
  /** From 0 to 1. */
  readonly opacity?: number;
}

export interface Behaviour<Move = unknown> {
  /** A shape glides to wherever its id is in the next turn. It fades in when its id appears, and out when it goes. */
  readonly id?: string | number;
  /** Where a shape with an id comes from as it fades in. */
  readonly enter?: Placement;
  /** Where it goes as it fades out. */
  readonly exit?: Placement;
  /** A click or a tap makes this move, if it is legal. */
  readonly move?: Move;
  /** A click or a tap draws the picture again with this as `selected`, for moves that take two clicks. */
  readonly select?: string | number;
}

export interface Style {
  readonly fill?: Paint;
  readonly stroke?: string;
  /** 0.05 unless it is given. */
  readonly strokeWidth?: number;
  /** The length of the stroke's dashes. */
  readonly dash?: number;
  /** How far the shape seems to be above the ground, such as 0.1. */
  readonly shadow?: number;
  /** The colour of a light around it. */
  readonly glow?: string;
}

export interface Rect {
  /** The width and the height, or the side of a square. */
  readonly rect: number | readonly number[];
  /** Of the corners. */
  readonly radius?: number;
}

export interface Circle {
  /** The radius, or the two radii of an ellipse. */
  readonly circle: number | readonly number[];
}

/** Each is `[x, y]` or `{ x, y }`. */
export type Points = readonly (readonly number[] | { readonly x: number; readonly y: number })[];

export interface Line {
  readonly line: Points;
}

export interface Polygon {
  readonly polygon: Points;
}

export interface Path {
  /** In SVG's notation, such as `M 0 -0.4 L 0.3 0.4 H -0.3 Z`. */
  readonly path: string;
}

export interface Text {
  /** One line of words or emoji. It is white unless it has a `fill`. */
  readonly text: string | number;
  /** The height of the letters: 0.5 unless it is given. */
  readonly size?: number;
  readonly align?: 'left' | 'centre' | 'right';
}

export interface Sprite {
  /** What `import ship from './ship.svg'` gives. PNG files work too. */
  readonly sprite: string;
  /** The width and the height, or the side of a square: 1 unless it is given. */
  readonly size?: number | readonly number[];
}

/** A playing card, 1 wide and 1.4 high. Its `fill` is the colour of its ink, or of its back. */
export interface Card {
  /** What its corners say, or null for a card that lies face down. */
  readonly card: string | number | null;
  /** A sign or an emoji, such as `♠`. */
  readonly suit?: string;
}

export interface Group<Move = unknown> {
  /** Shapes that are placed, turned, faded and clicked as one. */
  readonly group: Shapes<Move>;
}

export interface Grid<Move = unknown> {
  /** Rows of cells. A row is a list, or a string with a character for each cell. */
  readonly grid: readonly (string | readonly (string | number | boolean | null)[])[];
  /** What to draw for each value of a cell, around the cell's middle. */
  readonly tiles: Readonly<Record<string, Shapes<Move> | ((x: number, y: number) => Shapes<Move>)>>;
}

export interface Fog {
  /** Whether a cell of the picture is hidden. Fog has soft edges, and drifts from one turn's cells to the next's. */
  fog(x: number, y: number): boolean;
  readonly colour?: string;
}
