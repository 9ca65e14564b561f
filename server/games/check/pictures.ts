import { messageOf } from '../../../shared/base/errors.ts';
import { checkPicture, checkShapes } from '../../../shared/game/picture-check.ts';
import type { View } from '../../../shared/game/view.ts';

/** A picture can have thousands of shapes, so after the first pictures only a share of them are checked. */
const FIRST_PICTURES = 60;
const THEN_ONE_IN = 37;

/** The same view, but it throws where a page would refuse to draw its picture. */
export function withPicturesChecked(view: View, file: string): View {
  let count = 0;
  return (sight, context) => {
    const picture = view(sight, context);
    if (++count > FIRST_PICTURES && count % THEN_ONE_IN !== 0) return picture;
    try {
      checkPicture(picture);
      checkShapes(picture.shapes);
    } catch (error) {
      throw new Error(`${file}: ${messageOf(error)}`);
    }
    return picture;
  };
}
