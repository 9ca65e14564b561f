const FRAMES_PER_SECOND = 30;
const WIDTH = 960;
const TITLE_HEIGHT = 48;
const BITS_PER_SECOND = 3_000_000;
/** The more widely played first. */
const TYPES = ['video/mp4;codecs=avc1', 'video/webm;codecs=vp8', 'video/webm', 'video/mp4'];

/** Undefined in a browser that cannot record. */
export function clipType(): string | undefined {
  return typeof MediaRecorder === 'undefined' ? undefined : TYPES.find((type) => MediaRecorder.isTypeSupported(type));
}

/** Records a canvas as it changes, under a title. Nothing leaves the browser. */
export async function recordClip(field: HTMLCanvasElement, title: string, seconds: number): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const fieldHeight = Math.min(WIDTH, Math.round((WIDTH * field.height) / field.width));
  const fieldWidth = (fieldHeight * field.width) / field.height;
  // Encoders want even sides.
  Object.assign(canvas, { width: WIDTH, height: TITLE_HEIGHT + fieldHeight + (fieldHeight % 2) });
  const context = canvas.getContext('2d');
  if (!context) throw new Error('this browser cannot draw a clip');
  const paint = (): void => {
    context.fillStyle = '#0f121b';
    context.fillRect(0, 0, canvas.width, canvas.height);
    if (field.width > 0) context.drawImage(field, (WIDTH - fieldWidth) / 2, TITLE_HEIGHT, fieldWidth, fieldHeight);
    context.fillStyle = '#eef1f8';
    context.font = '700 24px "Rubik Variable", sans-serif';
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    context.fillText(title, WIDTH / 2, TITLE_HEIGHT / 2, WIDTH - TITLE_HEIGHT);
  };

  const mimeType = clipType();
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType, videoBitsPerSecond: BITS_PER_SECOND });
  const parts: Blob[] = [];
  recorder.addEventListener('dataavailable', ({ data }) => parts.push(data));
  const painter = setInterval(paint, 1000 / FRAMES_PER_SECOND);
  try {
    await new Promise((resolve, reject) => {
      recorder.addEventListener('stop', resolve);
      recorder.addEventListener('error', () => reject(new Error('this browser could not record the clip')));
      recorder.start();
      setTimeout(() => recorder.stop(), 1000 * seconds);
    });
  } finally {
    clearInterval(painter);
  }
  return new Blob(parts, { type: mimeType?.split(';')[0] });
}

export function saveClip(clip: Blob, title: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(clip);
  link.download = `${title.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80)}.${clip.type.split('/')[1]}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
