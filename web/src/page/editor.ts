import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  redo,
  undo,
} from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import {
  Annotation,
  Compartment,
  type Extension,
  StateEffect,
  type Text as Lines,
  Transaction,
} from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  MatchDecorator,
  placeholder,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import type { Notice, Position } from "../engine/protocol.ts";
import type { Changes } from "./address.ts";
import { plain } from "./blocks/text.ts";
import { say } from "./words.ts";

/** A change that the page made, and knows of. */
const fromPage = Annotation.define<true>();

/** In the history, it holds the fields that went with a text when the whole text was replaced. */
const restoreFields = StateEffect.define<Changes>();

export interface EditorEvents {
  /** `replacement` is set if none of the former text is left. After Undo and Redo, it has fields to restore. */
  onEdit: (text: string, replacement?: { fields?: Changes }) => void;
  /** The fields that go with the text that is on screen. */
  fields: () => Changes;
}

// Only signs that read the same in every notation are coloured.
const signs = new MatchDecorator({
  regexp: /(^\s*\/\/.*)|^%[a-z%-]+|->|→|::=/g,
  decoration: (match) => Decoration.mark({ class: match[1] ? "comment" : "sign" }),
});

const colours = ViewPlugin.fromClass(
  class {
    marks: DecorationSet;
    constructor(view: EditorView) {
      this.marks = signs.createDeco(view);
    }
    update(update: ViewUpdate): void {
      this.marks = signs.updateDeco(update, this.marks);
    }
  },
  { decorations: (plugin) => plugin.marks },
);

/** The word that starts at a position. The reader counts a letter and its accents as one column. */
function rangeOf(lines: Lines, position: Position): { from: number; to: number } {
  const line = lines.line(Math.min(position.line, lines.lines));
  const before = new RegExp(`^(?:\\P{M}[\\u0300-\\u036F]*|\\p{M}){0,${position.column - 1}}`, "u");
  const offset = before.exec(line.text)?.[0].length ?? 0;
  const word = /^\S{0,40}/u.exec(line.text.slice(offset))?.[0] ?? "";
  return { from: line.from + offset, to: line.from + offset + word.length };
}

function keepsAny(update: ViewUpdate | Transaction): boolean {
  let kept = 0;
  update.changes.iterGaps((_from, _to, length) => (kept += length));
  return kept > 0;
}

function labels(): Extension {
  return [
    EditorView.contentAttributes.of({ "aria-label": say("grammar"), tabindex: "0" }),
    placeholder(say("placeholder")),
  ];
}

export class Editor {
  readonly #view: EditorView;
  readonly #labels = new Compartment();

  constructor({ onEdit, fields }: EditorEvents) {
    const restoredBy = (change: Transaction): Changes | undefined =>
      change.effects.findLast((effect) => effect.is(restoreFields))?.value;
    const memory = invertedEffects.of((change) =>
      restoredBy(change) || (change.docChanged && !keepsAny(change)) ? [restoreFields.of(fields())] : [],
    );
    const listener = EditorView.updateListener.of((update) => {
      if (!update.docChanged || update.transactions.some((change) => change.annotation(fromPage))) return;
      const restored = update.transactions.map(restoredBy).findLast(Boolean);
      onEdit(update.state.doc.toString(), restored || !keepsAny(update) ? { fields: restored } : undefined);
    });
    // The page opens a file that is dropped, where the editor would insert it.
    const files = EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) });
    this.#view = new EditorView({
      extensions: [
        lineNumbers(),
        EditorView.lineWrapping,
        history(),
        memory,
        keymap.of([...defaultKeymap, ...historyKeymap]),
        colours,
        listener,
        files,
        this.#labels.of([]),
      ],
    });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  translate(): void {
    this.#view.dispatch({ effects: this.#labels.reconfigure(labels()) });
  }

  /** One step of `undo`, if there was a text before. */
  show(text: string, canUndo: boolean): void {
    const { state } = this.#view;
    if (state.toText(text).eq(state.doc)) return;
    this.#view.dispatch({
      changes: { from: 0, to: state.doc.length, insert: text },
      selection: { anchor: 0 },
      scrollIntoView: false,
      annotations: [fromPage.of(true), canUndo ? isolateHistory.of("full") : Transaction.addToHistory.of(false)],
    });
  }

  insert(text: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(text), { scrollIntoView: true });
    this.#view.focus();
  }

  undo(): void {
    undo(this.#view);
  }

  redo(): void {
    redo(this.#view);
  }

  /** Selects the word at a column, or else the whole line. */
  goTo(line: number, column?: number): void {
    const { doc } = this.#view.state;
    const { from, to } = column ? rangeOf(doc, { line, column }) : doc.line(Math.min(line, doc.lines));
    this.#view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.#view.focus();
  }

  underline(notices: Notice[]): void {
    const { state } = this.#view;
    const marks = notices.flatMap(({ severity, message, position }): Diagnostic[] =>
      position
        ? [
            {
              ...rangeOf(state.doc, position),
              severity: severity === "note" ? "info" : severity,
              message: plain(message),
            },
          ]
        : [],
    );
    this.#view.dispatch(setDiagnostics(state, marks));
  }
}
