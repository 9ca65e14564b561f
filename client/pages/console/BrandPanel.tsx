import type { JSX } from 'preact';
import { InputError } from '../../../shared/base/errors.ts';
import { type Brand, MAX_SPONSORS } from '../../../shared/broadcast/brand.ts';
import { api, linkTo } from '../../base/api.ts';
import { filesIn } from '../../base/forms.ts';
import { Action, Form, TextField } from '../../ui/Form.tsx';
import { Panel } from '../../ui/Panel.tsx';
import type { DeskProps } from './desk-props.ts';

/** In pixels. At this size even a photograph stays under the server's limit. */
const LONGEST_SIDE = 480;
const USUAL = { accent: '#ffc93c', background: '#53669f' };

export function BrandPanel({ id: contest, view: { desk }, set }: DeskProps): JSX.Element {
  const { brand = {} } = desk;
  const { sponsors = [] } = brand;
  const change = (changes: Brand): Promise<void> => set({ brand: { ...brand, ...changes } });
  const upload = async (form: FormData): Promise<string | undefined> => {
    const file = filesIn(form, 'image').find(({ name }) => name !== '');
    return file && (await api('POST /contests/:contest/images', { contest, file: await asPng(file) })).id;
  };
  const thumbnail = (image: string | undefined): JSX.Element | null =>
    image ? (
      <img class="thumbnail" src={linkTo('GET /contests/:contest/images/:image', { contest, image })} alt="" />
    ) : null;
  return (
    <Panel title="Logo, colours and sponsors">
      <Form
        action="Set the look"
        onSubmit={async (text, form) =>
          change({ accent: text('accent'), background: text('background'), logo: (await upload(form)) ?? brand.logo })
        }
      >
        <ImageField label="Logo" />
        <label class="field">
          Highlight colour
          <input type="color" name="accent" defaultValue={brand.accent ?? USUAL.accent} />
        </label>
        <label class="field">
          Background tint
          <input type="color" name="background" defaultValue={brand.background ?? USUAL.background} />
        </label>
      </Form>
      <ul class="lines">
        {brand.logo && (
          <li>
            <span class="row">{thumbnail(brand.logo)} Logo</span>
            <Action act={() => change({ logo: undefined })}>Remove</Action>
          </li>
        )}
        {sponsors.map(({ name, image }, at) => (
          <li key={at}>
            <span class="row">
              {thumbnail(image)} {name}
            </span>
            <Action act={() => change({ sponsors: sponsors.toSpliced(at, 1) })}>Remove</Action>
          </li>
        ))}
      </ul>
      {sponsors.length < MAX_SPONSORS && (
        <Form
          action="Add sponsor"
          clears
          onSubmit={async (text, form) =>
            change({ sponsors: [...sponsors, { name: text('sponsor'), image: await upload(form) }] })
          }
        >
          <TextField label="Sponsor" name="sponsor" wide />
          <ImageField label="Its picture, if it has one" />
        </Form>
      )}
    </Panel>
  );
}

function ImageField({ label }: { label: string }): JSX.Element {
  return (
    <label class="field wide">
      {label}
      <input type="file" name="image" accept="image/*" />
    </label>
  );
}

/** The server takes only PNG, which cannot hold a script. So whatever this browser can draw is drawn again as one. */
async function asPng(file: File): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    const scale = LONGEST_SIDE / Math.max(image.width, image.height);
    const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.round(scale * side)));
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } catch {
    throw new InputError(`${file.name} is not an image that this browser can read: use PNG, JPEG, WebP or SVG`);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
