// The page is a function of its address. Every action changes some fields; then the controls show
// them, and the engine runs the command that they name.

import type { Block, Link } from "../engine/blocks.ts";
import type { BlankSheet, Exercises } from "../engine/results.ts";
import type { Job, Notice } from "../engine/protocol.ts";
import { type EngineParts, Runner } from "../engine/runner.ts";
import { warmUp } from "../engine/warm_up.ts";
import { Address, type Changes } from "./address.ts";
import type { Guide } from "./blocks/context.ts";
import { plain } from "./blocks/text.ts";
import type { Defaults, Widget } from "./controls.ts";
import { element, keepingFocus } from "./dom.ts";
import { Editor } from "./editor.ts";
import { examples } from "./examples.ts";
import { decode, download, type Format, jsonOf, onDrop, write, type Written } from "./files.ts";
import { GrammarPane } from "./grammar_pane.ts";
import { headerOf } from "./header.ts";
import { noticeBox, noticeOf } from "./notices.ts";
import { Practice } from "./practice/practice.ts";
import { ResultPane } from "./result_pane.ts";
import { Toast } from "./toast.ts";
import { controlsOf, jobOf, optionsOf, viewNamed } from "./views.ts";
import { languageOf, say } from "./words.ts";

/** The fields that say something of one grammar, and would be wrong for the next. */
const ofOneGrammar: Changes = {
  name: undefined,
  state: undefined,
  start: undefined,
  ebnf: undefined,
  resolve: undefined,
  prefix: undefined,
  inline: undefined,
  all: undefined,
};

interface Frame {
  header: Widget;
  grammar: GrammarPane;
  results: ResultPane;
  practice: Practice;
}

export class App {
  readonly #address = new Address(() => this.#update());
  readonly #editor = new Editor((grammar, isAllNew) => this.#onEdit(grammar, isAllNew));
  readonly #toast = new Toast();
  readonly #runner: Runner;
  readonly #fileRunner: Runner;
  readonly #guide: Guide = {
    follow: (link) => this.#follow(link),
    canFollow: () => viewNamed(this.#address.get("view")).grammars !== 0,
    hasControl: (option) =>
      controlsOf(viewNamed(this.#address.get("view"))).some((control) => control.option === option),
    showControl: (option) => this.#showControl(option),
    replaceGrammar: (grammar, isNewFile) =>
      this.#replaceGrammar({
        ...(isNewFile && { ...ofOneGrammar, method: this.#method }),
        ...this.#afterExercise,
        grammar,
      }),
  };
  /** The fields that went with each text that a step replaced, or made, for the editor's Undo. */
  readonly #fieldsOfText = new Map<string, Changes>();
  #frame: Frame;
  #defaults: Defaults = {};
  /** The conflict to show, once its explanation has come. */
  #anchor: string | undefined;

  constructor(engine: EngineParts) {
    this.#runner = new Runner(engine);
    this.#fileRunner = new Runner(engine);
    if (this.#address.get("grammar") === undefined) {
      const { grammar, word } = examples[0].fields;
      this.#address.change({ grammar, word: this.#address.get("word") ?? word });
    }
    this.#editor.show(this.#text, false);
    this.#frame = this.#buildFrame();
    onDrop((file) => void this.#open(file));
    this.#update();
    warmUp(this.#fileRunner);
  }

  get #text(): string {
    return this.#address.get("grammar") ?? "";
  }

  get #method(): string | undefined {
    return this.#address.get("method") ?? this.#defaults.method;
  }

  /** A grammar that is taken from the exercises is there to be practised on. */
  get #afterExercise(): Changes {
    const ofClass = this.#address.get("class") ?? "slr";
    return this.#address.get("view") === "exercise"
      ? { view: "mark", method: ofClass === "ambiguous" ? "slr" : ofClass }
      : {};
  }

  get #fileName(): string {
    return this.#address.get("name") || say("fileName");
  }

  /** In the address's language. */
  #buildFrame(): Frame {
    document.documentElement.lang = languageOf(this.#address.get("lang"));
    document.title = `slr: ${say("tagline")}`;
    const change = (changes: Changes, isStep?: boolean): void => this.#change(changes, isStep);
    const header = headerOf({
      change,
      takeExample: ({ fields }) => this.#replaceGrammar({ ...ofOneGrammar, ...fields }),
      open: (file) => void this.#open(file),
      blocks: () => (this.#frame.results.hasResult ? this.#frame.results.sheet.blocks : []),
      save: (format) => void this.#save(format),
      saveGrammar: () => download(this.#address.get("name") || `${say("fileName")}.grammar`, [this.#text]),
      copyLink: () => void this.#copyLink(),
    });
    const grammar = new GrammarPane(this.#editor, this.#guide, change);
    const practice = new Practice(this.#guide, {
      mark: (sheet) => this.#mark(sheet),
      takeExercise: (ofClass) => void this.#takeExercise(ofClass),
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

  #onEdit(grammar: string, isAllNew: boolean): void {
    this.#toast.clear();
    this.#frame.grammar.showOpening([]);
    if (isAllNew) this.#frame.results.rewind();
    this.#change({
      grammar,
      ...(isAllNew && (this.#fieldsOfText.get(grammar) ?? { name: undefined, state: undefined })),
    });
  }

  #update(): void {
    if (languageOf(this.#address.get("lang")) !== document.documentElement.lang) this.#frame = this.#buildFrame();
    document.body.classList.toggle("wide", this.#address.get("editor") === "no");
    this.#frame.header.sync(this.#address, {});
    this.#frame.grammar.sync(this.#address);
    this.#frame.results.sync(this.#address, this.#defaults);
    void this.#run();
    this.#editor.show(this.#text, true); // While the engine works.
  }

  #job(options: string[] = []): Job {
    return jobOf(this.#address, this.#fileName, [`--lang=${document.documentElement.lang}`, ...options]);
  }

  async #run(): Promise<void> {
    const { grammar, results, practice } = this.#frame;
    const view = viewNamed(this.#address.get("view"));
    const heard: { notices: Notice[]; blocks: Block[]; rules?: Block[] } = { notices: [], blocks: [] };
    if (this.#text.trim() === "" && view.grammars !== 0) {
      practice.show(undefined);
      this.#runner.drop();
      grammar.showNotices([]);
      grammar.rules.show([]);
      results.endWork([noticeBox("note", say("noGrammar"))], []);
      return;
    }
    const lacksOther = view.grammars === 2 && !this.#address.get("other")?.trim();
    const job = this.#job(view.name === "mark" ? ["--format=json"] : []);
    results.startWork();
    const outcome = await this.#runner.run(
      { ...job, parts: { rules: grammar.rules.windows, result: results.sheet.windows } },
      (report) => {
        if (report.kind === "notice") heard.notices.push(report.notice);
        if (report.kind === "progress") results.showProgress(report.states);
        if (report.kind === "result") heard.blocks = report.blocks;
        if (report.kind !== "grammar") return;
        heard.rules = report.rules;
        grammar.rules.show(report.rules);
        this.#defaults = { method: report.method, resolve: report.resolves ? "yes" : "no" };
        results.sync(this.#address, this.#defaults);
      },
    );
    if (!outcome) return;

    const inText = heard.notices.filter(({ file, position }) => file === this.#fileName && position);
    const others = heard.notices
      .filter((notice) => !inText.includes(notice))
      .map((notice) => noticeOf(notice, this.#guide));
    grammar.showNotices(inText);
    grammar.rules.element.inert = !heard.rules;
    if (view.name === "mark") practice.show(outcome.status === 0 ? (jsonOf(outcome.output) as BlankSheet) : undefined);
    if (outcome.status === undefined) {
      results.endWork([noticeBox("error", say("broken"))], []);
    } else if (inText.some(({ severity }) => severity === "error")) {
      results.endWork([noticeBox("note", say("unreadable"), results.hasResult && ` ${say("stale")}`)]);
    } else if (lacksOther) {
      results.endWork([noticeBox("note", say("noOther"))], []);
    } else {
      results.endWork(others, heard.blocks);
    }
    if (this.#anchor !== undefined) results.sheet.reveal(this.#anchor);
    this.#anchor = undefined;
  }

  #mark(sheet: string): Promise<Written | undefined> {
    const other = { name: say("sheetName"), text: sheet };
    const options = [`--lang=${document.documentElement.lang}`, ...optionsOf(viewNamed("mark"), this.#address)];
    return write(this.#fileRunner, {
      arguments: ["mark", "--format=json", ...options, "--", this.#fileName, other.name],
      file: this.#text,
      other,
    });
  }

  async #takeExercise(ofClass: string): Promise<void> {
    const seed = Math.floor(Math.random() * 2 ** 31);
    const written = await write(this.#fileRunner, {
      arguments: ["exercise", "--format=json", `--class=${ofClass}`, `--seed=${seed}`],
      file: "",
    });
    if (!written?.output) return;
    const { method, exercises } = jsonOf(written.output) as Exercises;
    const [{ grammar, accepted, rejected }] = exercises;
    this.#replaceGrammar({ ...ofOneGrammar, grammar, method, word: [...accepted, ...rejected] });
  }

  #follow(link: Link): void {
    if (link.kind === "line") {
      if (this.#address.get("editor") === "no") this.#change({ editor: undefined });
      this.#editor.goTo(link.line);
    } else if (link.kind === "conflict") {
      this.#anchor = link.anchor;
      this.#change({ view: "explain", full: "yes" }, true);
    } else {
      const options = Object.entries(link.options).map(([option, value]) => [option, value || "yes"] as const);
      const others = "state" in link.options ? { prefix: undefined, nfa: undefined } : {};
      this.#change({ ...(link.name ? { view: link.name } : {}), ...others, ...Object.fromEntries(options) }, true);
      this.#frame.results.element.querySelector(".toolbar")?.scrollIntoView({ block: "nearest" });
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

  /** A step that can be undone, with the fields that went with the text. */
  #replaceGrammar(changes: Changes): void {
    const before = Object.fromEntries(Object.keys(changes).map((field) => [field, this.#address.all(field)]));
    this.#frame.grammar.showOpening([]);
    this.#frame.grammar.rules.rewind();
    this.#frame.results.rewind();
    this.#fieldsOfText.set(this.#text, before);
    this.#change(changes, true);
    this.#fieldsOfText.set(this.#text, changes);
    this.#toast.show(say("replaced"), { label: say("undo"), act: () => this.#change(before, true) });
  }

  async #open(file: File, encoding = ""): Promise<void> {
    const read = await decode(this.#fileRunner, file, encoding);
    if (read.text !== undefined) {
      this.#replaceGrammar({
        ...ofOneGrammar,
        grammar: read.text,
        name: file.name,
        method: undefined,
        word: undefined,
        editor: undefined,
      });
    } else {
      this.#toast.show(say("cannotOpen", file.name));
    }
    this.#frame.grammar.showOpening(read.notices, encoding, (other) => void this.#open(file, other));
  }

  async #save({ extension }: Format): Promise<void> {
    const name = `${this.#fileName.replace(/\.[^.]*$/, "")}-${viewNamed(this.#address.get("view")).name}.${extension}`;
    this.#toast.show(say("working"), { label: say("stop"), act: () => this.#fileRunner.drop() }, false);
    const written = await write(this.#fileRunner, this.#job([`--output=${name}`]));
    if (!written) return;
    this.#toast.clear();
    const error = written.notices.findLast(({ severity }) => severity === "error");
    if (written.output) download(name, written.output);
    else this.#toast.show(error ? plain(error.message) : say("broken"));
  }

  async #copyLink(): Promise<void> {
    const link = this.#address.link();
    try {
      if (link) await navigator.clipboard.writeText(link);
      this.#toast.show(say(link ? "copied" : "tooLongToShare"));
    } catch {
      this.#toast.show(say("notCopied"));
    }
  }
}
