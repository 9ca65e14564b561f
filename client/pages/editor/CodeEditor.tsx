import { indentWithTab } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { type Diagnostic, forceLinting, linter, lintGutter } from '@codemirror/lint';
import { EditorState, Prec, type Text } from '@codemirror/state';
import { oneDark } from '@codemirror/theme-one-dark';
import { EditorView, keymap } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isScript, type Printed, type SourceLine } from './worker/messages.ts';
import { parseModule, SourceError } from './worker/syntax.ts';

interface Props {
  readonly file: string;
  /** Read when the file is first shown. Give the editor another key to replace its texts. */
  readonly text: string;
  readonly failure?: Printed;
  /** The cursor goes there whenever this is another object. */
  readonly goTo?: SourceLine;
  onChange(text: string): void;
  onRun(): void;
}

export function CodeEditor(props: Props): JSX.Element {
  const { file, failure, goTo } = props;
  const element = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  /** Each file keeps its own history and cursor. */
  const states = useRef(new Map<string, EditorState>());
  const latest = useRef(props);
  latest.current = props;

  useLayoutEffect(() => {
    const state = states.current.get(file) ?? stateFor(() => latest.current);
    const shown = new EditorView({ state, parent: element.current ?? undefined });
    view.current = shown;
    return () => {
      states.current.set(file, shown.state);
      shown.destroy();
    };
  }, [file]);
  useLayoutEffect(() => {
    view.current?.dispatch({ userEvent: 'run' });
    if (view.current) forceLinting(view.current);
  }, [failure, file]);
  useLayoutEffect(() => {
    if (!view.current || goTo?.file !== file) return;
    const anchor = lineOf(view.current.state.doc, goTo).to;
    view.current.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    view.current.focus();
  }, [goTo]);

  // The field's keys, such as Space, listen on the window.
  // biome-ignore lint/a11y/noStaticElementInteractions: the text box inside is what takes the keys.
  return <div ref={element} class="code" onKeyDown={(event) => event.stopPropagation()} />;
}

function stateFor(props: () => Props): EditorState {
  const { file, text } = props();
  const run = (): boolean => {
    props().onRun();
    return true;
  };
  return EditorState.create({
    doc: text,
    extensions: [
      basicSetup,
      oneDark,
      EditorView.lineWrapping,
      isScript(file) ? javascript() : [],
      lintGutter(),
      linter(({ state }) => problemsIn(file, state.doc, props().failure), {
        needsRefresh: ({ transactions }) => transactions.some((change) => change.isUserEvent('run')),
      }),
      keymap.of([indentWithTab]),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.contentAttributes.of({ 'aria-label': `The code of ${file}`, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && props().onChange(state.doc.toString())),
    ],
  });
}

function problemsIn(file: string, doc: Text, failure?: Printed): Diagnostic[] {
  const mark = (at: SourceLine, message: string): Diagnostic[] => {
    const { from, to } = lineOf(doc, at);
    return [{ from, to, message, severity: 'error' }];
  };
  try {
    if (isScript(file)) parseModule(file, doc.toString());
  } catch (error) {
    if (error instanceof SourceError) return mark(error.at, error.message);
    throw error;
  }
  return failure?.at?.file === file ? mark(failure.at, failure.text) : [];
}

function lineOf(doc: Text, { line }: SourceLine): { from: number; to: number } {
  return doc.line(Math.min(line, doc.lines));
}
