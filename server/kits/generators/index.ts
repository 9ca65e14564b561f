import type { Protocol } from '../protocol.ts';
import type { KitTexts } from '../text.ts';
import { c } from './c.ts';
import { cpp } from './cpp.ts';
import { csharp } from './csharp.ts';
import { go } from './go.ts';
import { java } from './java.ts';
import { kotlin } from './kotlin.ts';
import { javascript, typescript } from './node.ts';
import { rust } from './rust.ts';

/** By the language's id. Python's kits are written by hand, as the manual teaches from them. */
export const GENERATORS: Readonly<Record<string, (protocol: Protocol) => KitTexts>> = {
  ...{ c, cpp, csharp, go, java, javascript, kotlin, rust, typescript },
};
