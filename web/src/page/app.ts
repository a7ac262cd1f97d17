// The page is a function of its address. Every action changes some fields; then the controls show
// them, and the engine runs the command that they name.

import type { Block, Link, Revision } from "../engine/blocks.ts";
import type { Notice } from "../engine/protocol.ts";
import type { Paper } from "../engine/results.ts";
import { type EngineParts, Runner } from "../engine/runner.ts";
import { warmUp } from "../engine/warm_up.ts";
import { Address, type Changes, ofOneGrammar } from "./address.ts";
import type { Guide } from "./blocks/context.ts";
import type { Windows } from "./blocks/sheet.ts";
import { plain } from "./blocks/text.ts";
import type { Defaults, Widget } from "./controls.ts";
import { element, keepingFocus } from "./dom.ts";
import { Editor } from "./editor.ts";
import { examples } from "./examples.ts";
import { decode, download, type Format, jsonOf, onDrop, write } from "./files.ts";
import { GrammarPane } from "./grammar_pane.ts";
import { headerOf } from "./header.ts";
import { noticeBox, noticeOf } from "./notices.ts";
import { Practice } from "./practice/practice.ts";
import { ResultPane } from "./result_pane.ts";
import { Toast } from "./toast.ts";
import { controlsOf, fileNameOf, jobOf, lacksRewrite, showsPaper, stemOf, viewNamed, views } from "./views.ts";
import { languageOf, say } from "./words.ts";

/** The fields that Undo brings back with a grammar. */
const undoneFields = [...Object.keys(ofOneGrammar), "method", "word"];

interface Frame {
  header: Widget;
  grammar: GrammarPane;
  results: ResultPane;
  practice: Practice;
}

export class App {
  readonly #address = new Address(() => {
    this.#toast.clear();
    this.#update();
  });
  readonly #editor = new Editor({
    onEdit: (grammar, replacement) => this.#onEdit(grammar, replacement),
    fields: () => this.#fieldsOnScreen,
  });
  readonly #toast = new Toast();
  readonly #runner: Runner;
  readonly #fileRunner: Runner;
  readonly #guide: Guide = {
    follow: (link) => this.#follow(link),
    canFollow: () => this.#readsEditor,
    hasControl: (option) =>
      controlsOf(viewNamed(this.#address.get("view"))).some((control) => control.option === option),
    showControl: (option) => this.#showControl(option),
    apply: (revision) => this.#apply(revision),
    dropsComments: ({ isNew, words }) => isNew && !words && /\/[/*]|\(\*|^\s*#/m.test(this.#text),
  };
  readonly #windows = new Map(views.map((view) => [view, new Map() as Windows]));
  #frame: Frame;
  #defaults: Defaults = {};
  #fieldsOnScreen: Changes = {};

  constructor(engine: EngineParts) {
    this.#runner = new Runner(engine);
    this.#fileRunner = new Runner(engine);
    if (this.#address.get("grammar") === undefined) {
      const { grammar, word } = examples[0].fields;
      this.#address.change({ grammar, word: this.#address.get("word") ?? word });
    }
    this.#editor.show(this.#text, false);
    this.#frame = this.#buildFrame();
    onDrop((files) => void this.#open(files));
    addEventListener("keydown", (event) => this.#onUndoKey(event));
    for (const type of ["storage", "focus"]) addEventListener(type, () => this.#frame.practice.reload());
    this.#update();
    warmUp(this.#fileRunner);
  }

  get #text(): string {
    return this.#address.get("grammar") ?? "";
  }

  get #method(): string | undefined {
    return this.#address.get("method") ?? this.#defaults.method;
  }

  get #readsEditor(): boolean {
    return viewNamed(this.#address.get("view")).grammars !== 0 && !showsPaper(this.#address);
  }

  /** In the address's language. */
  #buildFrame(): Frame {
    document.documentElement.lang = languageOf(this.#address.get("lang"));
    document.title = `slr: ${say("tagline")}`;
    const change = (changes: Changes, isStep?: boolean): void => this.#change(changes, isStep);
    const header = headerOf({
      change,
      takeExample: ({ fields }) => this.#replaceGrammar(fields),
      open: (files) => void this.#open(files),
      blocks: () => (this.#frame.results.hasResult ? this.#frame.results.sheet.blocks : []),
      save: (format) => void this.#save(format),
      saveGrammar: () => download(this.#address.get("name") || `${say("fileName")}.grammar`, [this.#text]),
      hasAnswers: () => this.#address.get("view") === "mark" && practice.hasForm,
      saveAnswers: () => practice.save(),
      copyLink: () => void this.#copyLink(),
    });
    const grammar = new GrammarPane(this.#editor, this.#guide, change);
    const practice = new Practice({
      address: this.#address,
      runner: this.#fileRunner,
      guide: this.#guide,
      toast: this.#toast,
      change,
      replaceGrammar: (changes) => this.#replaceGrammar(changes),
    });
    const results = new ResultPane(
      this.#guide,
      {
        change,
        stop: () => {
          this.#runner.drop();
          results.endWork([noticeBox("note", say("stopped"))], []);
        },
        toggleEditor: () => change({ editor: this.#address.get("editor") === "no" ? undefined : "no" }),
      },
      practice.element,
      this.#windows,
    );
    this.#editor.translate();
    keepingFocus(document.body, () =>
      document.body.replaceChildren(
        header.element,
        element("main", {}, grammar.element, results.element),
        this.#toast.element,
      ),
    );
    return { header, grammar, results, practice };
  }

  #change(changes: Changes, isStep = false): void {
    const isOtherMethod = "method" in changes && changes.method !== this.#method;
    if (isOtherMethod || "word" in changes) this.#frame.results.rewind();
    this.#address.change(isOtherMethod ? { state: undefined, ...changes } : changes, isStep);
    this.#update();
  }

  #onEdit(grammar: string, replacement?: { fields?: Changes }): void {
    this.#toast.clear();
    this.#frame.grammar.showOpening([]);
    if (replacement) this.#frame.results.rewind();
    this.#change({ grammar, ...(replacement && (replacement.fields ?? ofOneGrammar)) });
  }

  /** The editor's Undo and Redo keys work wherever there is nothing else to undo. */
  #onUndoKey(event: KeyboardEvent): void {
    const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    const hasOwnText = "textarea, input:not([type=checkbox], [type=radio]), .cm-editor, .practice section";
    if (!["z", "y"].includes(key) || (event.target as Element).closest(hasOwnText) || !this.#readsEditor) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.#editor.redo();
    else this.#editor.undo();
  }

  #update(): void {
    if (languageOf(this.#address.get("lang")) !== document.documentElement.lang) this.#frame = this.#buildFrame();
    document.body.classList.toggle("wide", this.#address.get("editor") === "no" || showsPaper(this.#address));
    document.body.dataset.shows = viewNamed(this.#address.get("view")).name;
    this.#frame.header.sync(this.#address, {});
    this.#frame.grammar.sync(this.#address);
    this.#frame.results.sync(this.#address, this.#defaults);
    void this.#run();
    this.#editor.show(this.#text, true); // While the engine works.
    this.#fieldsOnScreen = this.#address.snapshot(undoneFields);
  }

  async #run(): Promise<void> {
    const { grammar, results, practice } = this.#frame;
    const view = viewNamed(this.#address.get("view"));
    const heard: { notices: Notice[]; blocks: Block[]; rules?: Block[] } = { notices: [], blocks: [] };
    if (this.#text.trim() === "" && this.#readsEditor) {
      practice.show(undefined);
      this.#runner.drop();
      grammar.showNotices([]);
      grammar.rules.show([]);
      results.endWork([noticeBox("note", say("noGrammar"))], []);
      return;
    }
    const lacksOther = view.grammars === 2 && !this.#address.get("other")?.trim();
    results.startWork();
    const outcome = await this.#runner.run(
      { ...jobOf(this.#address, []), parts: { rules: grammar.rules.windows, result: results.sheet.windows } },
      (report) => {
        if (report.kind === "notice") heard.notices.push(report.notice);
        if (report.kind === "progress") results.showProgress(report.states);
        if (report.kind === "result") heard.blocks = report.blocks;
        if (report.kind !== "grammar") return;
        heard.rules = report.rules;
        grammar.rules.show(report.rules);
        if (!this.#readsEditor) return;
        this.#defaults = { method: report.method, resolve: report.resolves ? "yes" : "no" };
        results.sync(this.#address, this.#defaults);
      },
    );
    if (!outcome) return;

    const inText = heard.notices.filter(({ file, position }) => file === fileNameOf(this.#address) && position);
    // A paper's warnings are for the teacher, and may give an answer away.
    const others = heard.notices
      .filter((notice) => !inText.includes(notice) && (notice.severity === "error" || !showsPaper(this.#address)))
      .map((notice) => noticeOf(notice, this.#guide));
    if (lacksRewrite(this.#address)) others.push(noticeBox("note", say("noRewrite")));
    if (this.#readsEditor && this.#address.get("paper")) others.push(noticeBox("note", say("paperIsElsewhere")));
    grammar.showNotices(inText);
    grammar.rules.element.inert = !heard.rules;
    if (!heard.rules && showsPaper(this.#address)) grammar.rules.show([]);
    if (view.name === "mark") practice.show(outcome.status === 0 ? (jsonOf(outcome.output) as Paper) : undefined);
    if (outcome.status === undefined) {
      results.endWork([noticeBox("error", say("broken"))], []);
    } else if (inText.some(({ severity }) => severity === "error")) {
      results.endWork([noticeBox("note", say("unreadable"), results.hasResult && ` ${say("stale")}`)]);
    } else if (lacksOther) {
      results.endWork([noticeBox("note", say("noOther"))], []);
    } else {
      results.endWork(others, heard.blocks);
    }
  }

  #follow(link: Link): void {
    const { results } = this.#frame;
    if (link.kind === "line") {
      if (this.#address.get("editor") === "no") this.#change({ editor: undefined });
      this.#editor.goTo(link.line);
    } else if (link.kind === "conflict") {
      this.#change({ view: "explain", full: "yes" }, true);
      results.sheet.reveal(link.anchor);
    } else if (link.kind === "cell") {
      this.#change({ view: "table" }, viewNamed(this.#address.get("view")).name !== "table");
      results.sheet.choose({ row: link.row, column: link.column });
    } else if (link.kind === "command") {
      const options = Object.entries(link.options).map(([option, value]) => [option, value || "yes"] as const);
      const others = "state" in link.options ? { prefix: undefined, nfa: undefined } : {};
      this.#change({ ...(link.name ? { view: link.name } : {}), ...others, ...Object.fromEntries(options) }, true);
      results.element.querySelector(".toolbar")?.scrollIntoView({ block: "nearest" });
    }
  }

  #showControl(option: string): void {
    const control = document.querySelector(`[data-option="${option}"]`);
    const settings = control?.closest("details");
    if (settings) settings.open = true;
    if (settings && this.#address.get("editor") === "no") this.#change({ editor: undefined });
    (
      control?.querySelector<HTMLElement>(":checked[type=radio]") ??
      control?.querySelector<HTMLElement>("input, select")
    )?.focus();
  }

  #apply(revision: Revision): void {
    const { text: grammar, isNew, words } = revision;
    if (words) {
      // A grammar that is taken from the exercises is there to be practised on.
      const ofClass = this.#address.get("class") ?? "slr";
      this.#replaceGrammar({ grammar, word: words, view: "mark", method: ofClass === "ambiguous" ? "slr" : ofClass });
      return;
    }
    if (grammar === this.#text) return;
    // Compare could misread a grammar that needs these options, because the rewrite removes them.
    const former = this.#address.get("start") || this.#address.get("ebnf") ? undefined : this.#text;
    const kept = isNew ? { method: this.#method } : this.#address.snapshot(Object.keys(ofOneGrammar));
    this.#replaceGrammar({ ...kept, grammar, former }, this.#guide.dropsComments(revision));
  }

  /** One step of the editor's Undo, and of the browser's Back. */
  #replaceGrammar(changes: Changes, dropsComments = false): void {
    const before = this.#text;
    this.#frame.grammar.showOpening([]);
    this.#frame.grammar.rules.rewind();
    this.#frame.results.rewind();
    this.#change({ ...ofOneGrammar, ...changes }, true);
    if (this.#text === before) return;
    const message = dropsComments ? `${say("replaced")} ${say("commentsDropped")}` : say("replaced");
    this.#toast.show(message, { label: say("undo"), act: () => this.#editor.undo() });
  }

  async #open(files: File[], encoding = ""): Promise<void> {
    const [file] = files;
    if (!file || (await this.#frame.practice.open(files))) return;
    if (files.length > 1) {
      this.#toast.show(say("oneFileAtOnce"));
      return;
    }
    const read = await decode(this.#fileRunner, file, encoding);
    if (read.text !== undefined) {
      this.#replaceGrammar({
        grammar: read.text,
        name: file.name,
        method: undefined,
        word: undefined,
        editor: undefined,
      });
    } else {
      this.#toast.show(say("cannotOpen", file.name));
    }
    this.#frame.grammar.showOpening(read.notices, encoding, (other) => void this.#open(files, other));
  }

  async #save({ extension }: Format): Promise<void> {
    const name = `${stemOf(this.#address)}-${viewNamed(this.#address.get("view")).name}.${extension}`;
    this.#toast.show(say("working"), { label: say("stop"), act: () => this.#fileRunner.drop() }, false);
    const written = await write(this.#fileRunner, jobOf(this.#address, [`--output=${name}`]));
    if (!written) return;
    this.#toast.clear();
    const error = written.notices.findLast(({ severity }) => severity === "error");
    if (written.output) download(name, written.output);
    else this.#toast.show(error ? plain(error.message) : say("broken"));
  }

  /** The link names the language on screen, which the reader's browser may not prefer. */
  async #copyLink(): Promise<void> {
    const unseen = showsPaper(this.#address) ? ["grammar", "name", "word", "other"] : ["paper", "exercise"];
    const link = this.#address.link({
      ...Object.fromEntries(["former", ...unseen].map((field) => [field, undefined])),
      lang: document.documentElement.lang,
    });
    try {
      if (link) await navigator.clipboard.writeText(link);
      this.#toast.show(say(link ? "copied" : "tooLongToShare"));
    } catch {
      this.#toast.show(say("notCopied"));
    }
  }
}
