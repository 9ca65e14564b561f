import { useLayoutEffect } from 'preact/hooks';
import { useLocation } from 'preact-iso';

/** Replay files opened in this tab, by the id in their address. They never leave the browser. */
export const openedFiles = new Map<string, File>();

/** The address at which a file is shown. */
export function addressOfFile(file: File): string {
  const id = `file-${openedFiles.size + 1}`;
  openedFiles.set(id, file);
  return `/replays/${id}`;
}

/** A file dropped on any page opens as a replay. */
export function useDroppedReplay(): void {
  const { route } = useLocation();
  useLayoutEffect(() => {
    const accept = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) route(addressOfFile(file));
    };
    addEventListener('dragover', accept);
    addEventListener('drop', accept);
    return () => {
      removeEventListener('dragover', accept);
      removeEventListener('drop', accept);
    };
  }, [route]);
}
