import './branding.css';
import type { JSX } from 'preact';
import type { Brand } from '../../../shared/broadcast/brand.ts';
import type { ShownBrand } from '../../../shared/broadcast/overlay.ts';
import { linkTo } from '../../base/api.ts';
import logo from '../../logo.svg';

/** How much of the organiser's background shows. The rest is the page's own dark, on which the text can be read. */
const BACKGROUND_SHARE = '35%';

export function imageOf(contest: string, image: string): string {
  return linkTo('GET /contests/:contest/images/:image', { contest, image });
}

/** The custom properties that give a broadcast the organiser's colours. */
export function coloursOf({ accent, background }: Brand = {}): Record<string, string> {
  return {
    ...(accent && { '--accent': accent, '--on-accent': isLight(accent) ? '#000' : '#fff' }),
    ...(background && {
      '--page': `color-mix(in srgb, ${background} 15%, #0f121b)`,
      '--glow': `color-mix(in srgb, ${background} ${BACKGROUND_SHARE}, #0f121b)`,
    }),
  };
}

/** Whether black has more contrast on it than white. */
function isLight(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
}

export function Logo({ brand }: { brand: ShownBrand | undefined }): JSX.Element {
  return <img class="brand-logo" src={brand?.logo ? imageOf(brand.contest, brand.logo) : logo} alt="" />;
}

export function Sponsors({ brand }: { brand: ShownBrand | undefined }): JSX.Element | null {
  if (!brand?.sponsors?.length) return null;
  return (
    <section class="sponsors" aria-label="Sponsors">
      <small class="muted">Supported by</small>
      {brand.sponsors.map(({ name, image }, at) =>
        image ? <img key={at} src={imageOf(brand.contest, image)} alt={name} /> : <strong key={at}>{name}</strong>,
      )}
    </section>
  );
}
