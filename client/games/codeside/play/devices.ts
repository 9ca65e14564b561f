import { useLayoutEffect } from 'preact/hooks';
import { useKeys } from '../../../viewer/keys.ts';
import type { FieldPointer } from '../../../viewer/pointer.ts';
import type { CodeSideScene } from '../scene.ts';
import type { Driver } from './driver.ts';
import type { Command } from './input.ts';

/** By the keys' places, so that they hold on every layout. */
const KEYS: Readonly<Record<string, Command>> = {
  KeyA: 'left',
  ArrowLeft: 'left',
  KeyD: 'right',
  ArrowRight: 'right',
  KeyW: 'jump',
  ArrowUp: 'jump',
  KeyS: 'drop',
  ArrowDown: 'drop',
  Space: 'fire',
  KeyF: 'fire',
  KeyR: 'reload',
  KeyE: 'swap',
  KeyQ: 'plant',
};
const SWITCH_KEY = 'KeyC';

/** Joins a driver to the keyboard, to pointers on the field, and to the scene that shows its unit. */
export function useDevices(driver: Driver, scene: CodeSideScene): void {
  const { input } = driver;
  const { camera } = scene;

  useKeys(
    ({ code, repeat }) => {
      if (code === SWITCH_KEY && !repeat) driver.switchUnit();
      if (!(code in KEYS)) return false;
      if (KEYS[code] === 'fire') driver.pointer = undefined;
      camera.following = true;
      input.set(code, [KEYS[code]]);
      return true;
    },
    ({ code }) => {
      if (code in KEYS) input.set(code, []);
      return code in KEYS;
    },
  );

  function point({ kind, source, x, y }: FieldPointer): void {
    // The pointer keeps its place on the screen while the field moves under it.
    const pixel = camera.toCanvas({ x, y });
    const lifted = source.pointerType !== 'mouse' && source.buttons === 0;
    if (lifted) driver.pointer = undefined;
    else if (kind !== 'leave') {
      driver.pointer = () => ({ x: camera.toField(pixel).x, y: camera.field.height - camera.toField(pixel).y });
    }
    input.set('field', source.buttons & 1 ? ['fire'] : []);
  }

  useLayoutEffect(() => {
    const release = (): void => input.releaseAll();
    const stop = scene.onPointer(point);
    addEventListener('blur', release);
    Object.assign(scene, { driver, dragPans: false });
    camera.playing = true;
    return () => {
      stop();
      removeEventListener('blur', release);
      Object.assign(scene, { driver: undefined, dragPans: true });
      camera.playing = false;
    };
  }, [driver, scene]);
}
