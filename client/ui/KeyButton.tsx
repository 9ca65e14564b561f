import type { ComponentProps, JSX } from 'preact';

const KEY_CAPS: Readonly<Record<string, string | undefined>> = {
  Escape: 'Esc',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
};

interface Props extends ComponentProps<'button'> {
  /** As `KeyboardEvent.key` names it, in any case. */
  readonly shortcut: string;
}

/** A button that shows its key. The stylesheet writes the key, so that it is no part of the button's name. */
export function KeyButton({ shortcut, children, ...button }: Props): JSX.Element {
  const key = shortcut[0].toUpperCase() + shortcut.slice(1);
  return (
    <button type="button" aria-keyshortcuts={key} {...button}>
      {children}
      <kbd data-key={KEY_CAPS[key] ?? key} />
    </button>
  );
}
