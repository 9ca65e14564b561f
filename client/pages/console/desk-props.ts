import type { DeskChanges, DeskView } from '../../../shared/broadcast/desk.ts';

/** What each panel of the desk is given. */
export interface DeskProps {
  /** The contest's. */
  readonly id: string;
  readonly view: DeskView;
  set(changes: DeskChanges): Promise<void>;
  reload(): void;
}
