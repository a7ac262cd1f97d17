// The practice view: which exercise is open, and the files that go in and out.

import type { Job } from "../../engine/protocol.ts";
import type { Exercises, Marks, Paper } from "../../engine/results.ts";
import type { Runner } from "../../engine/runner.ts";
import type { Address, Changes } from "../address.ts";
import type { Guide } from "../blocks/context.ts";
import { paragraphsOf } from "../blocks/text.ts";
import { button, type Child, element, keepingFocus, reconcile, setAttribute, singleButton } from "../dom.ts";
import { bytesOf, download, fileChooser, jsonOf, write, type Written } from "../files.ts";
import { noticeBox, noticeOf } from "../notices.ts";
import type { Toast } from "../toast.ts";
import { classes, exerciseOf, jobOf, stemOf } from "../views.ts";
import { say } from "../words.ts";
import { isAnswerFile, originFields, savedWorkIn } from "./answer_file.ts";
import { BegunList, titleOf } from "./begun.ts";
import { Form, workNameOf } from "./form.ts";
import { offerOfAnswers } from "./other_methods.ts";
import type { Marking, Section } from "./section.ts";
import { type Origin, Work } from "./work.ts";

/** What the practice view needs from the rest of the page. */
export interface Surroundings {
  address: Address;
  runner: Runner;
  guide: Guide;
  toast: Toast;
  change: (changes: Changes, isStep?: boolean) => void;
  replaceGrammar: (changes: Changes) => void;
}

export class Practice {
  readonly element: HTMLElement;
  readonly #page: Surroundings;
  readonly #begun: BegunList;
  readonly #notices = element("div", { "aria-live": "polite" });
  readonly #unkept = noticeBox("warning", say("notKept"));
  readonly #head = element("div");
  readonly #offer = element("div", { class: "choices offer" });
  readonly #body = element("div");
  #open: { source: string; paper: Paper; work: Work; form: Form } | undefined;
  #sections: Section[] = [];

  constructor(page: Surroundings) {
    this.#page = page;
    this.#begun = new BegunList(
      (fields) => this.#goTo(fields),
      () => this.reload(),
    );
    const choices = Object.entries(classes()).map(([value, name]) =>
      element("option", { value, selected: value === "slr" }, name),
    );
    const ofClass = element("select", { "aria-label": say("class") }, ...choices);
    const chooser = fileChooser((files) => {
      void this.open(files).then((isTaken) => isTaken || this.#tell(noticeBox("error", say("notForPractice"))));
    });
    this.#unkept.classList.add("unkept");
    this.#unkept.hidden = true;
    this.element = element(
      "div",
      { class: "practice", hidden: true },
      element(
        "div",
        { class: "actions" },
        element(
          "span",
          { class: "field" },
          singleButton({ "data-act": "exercise" }, () => void this.#takeExercise(ofClass.value), say("newExercise")),
          ofClass,
        ),
        button({ "data-act": "paper" }, () => chooser.click(), say("openPaper")),
        button({ "data-act": "save" }, () => this.save(), say("saveAnswers")),
        button({ "data-act": "load" }, () => chooser.click(), say("loadAnswers")),
        chooser,
      ),
      this.#begun.element,
      this.#notices,
      this.#head,
      this.#offer,
      this.#body,
      this.#unkept,
    );
  }

  get hasForm(): boolean {
    return this.#open !== undefined;
  }

  /** Without a paper, the form that is there stays, dimmed and out of reach. */
  show(paper: Paper | undefined): void {
    this.#head.inert = this.#offer.inert = this.#body.inert = !paper;
    if (paper) {
      const source = JSON.stringify(paper);
      if (source !== this.#open?.source) {
        const work = new Work(workNameOf(paper), this.#originOf(paper), () => this.#refresh());
        const form = new Form(paper, work, {
          mark: (question, file) => this.#mark(question, file),
          takeWord: (word) => this.#page.change({ word }, true),
        });
        this.#open = { source, paper, work, form };
      }
      this.#showExercise(this.#open.paper, this.#open.form);
      this.#open.work.origin = this.#originOf(paper);
    }
    this.reload();
    this.#showOffer();
  }

  /** Another tab may have changed the work. */
  reload(): void {
    if (this.element.hidden) return;
    this.#open?.work.reload();
    this.#refresh();
  }

  save(): void {
    if (!this.#open) return;
    const { paper, work, form } = this.#open;
    work.reload();
    const stem = paper.source ? paper.title : stemOf(this.#page.address);
    download(`${`${stem} ${say("sheetName")}`.replace(/[^\p{L}\p{N}]+/gu, "-")}.json`, [form.file]);
  }

  /** Opens a paper with its grammar files, or saved answers. Returns false if the files are neither. */
  async open(files: File[]): Promise<boolean> {
    const papers = files.filter(({ name }) => /\.toml$/i.test(name));
    if (papers[0]) {
      if (papers.length > 1) this.#tell(noticeBox("error", say("onePaperAtOnce")));
      else await this.#openPaper(papers[0].name, files);
      return true;
    }
    const contents = await Promise.all(files.map(bytesOf));
    const texts = contents.map((bytes) => new TextDecoder().decode(bytes));
    if (!texts.every(isAnswerFile)) return false;
    texts.forEach((text, index) => this.#load(files[index]?.name ?? "", text));
    return true;
  }

  #refresh(): void {
    for (const section of this.#sections) section.refresh();
    this.#unkept.hidden = this.#open?.work.isKept ?? true;
    this.#begun.refresh();
  }

  /** Offers the answers of other methods. It is not called as the student types, since the form would move. */
  #showOffer(): void {
    if (!this.#open) return;
    const { paper, work } = this.#open;
    const [{ method, grammar }] = paper.exercises;
    const offer = grammar && !paper.source ? offerOfAnswers(method, grammar, work) : [];
    this.#offer.replaceChildren(...offer);
  }

  #originOf(paper: Paper): Origin {
    const { address } = this.#page;
    const [{ method, grammar }] = paper.exercises;
    if (paper.source || !grammar) return { title: paper.title, fields: address.snapshot(["paper", "exercise"]) };
    return { title: titleOf([method, ...grammar.identity]), fields: { ...address.snapshot(originFields), method } };
  }

  #goTo(fields: Changes): void {
    this.#notices.replaceChildren();
    if (fields.paper) this.#page.change({ exercise: undefined, ...fields, view: "mark" }, true);
    else this.#page.replaceGrammar({ word: undefined, ...fields, view: "mark" });
  }

  /** Shows something above the form, until it is closed or something else is opened. */
  #tell(...children: HTMLElement[]): void {
    this.#notices.replaceChildren(
      ...children,
      button({}, () => this.#notices.replaceChildren(), say("close")),
    );
    if (this.#page.address.get("view") !== "mark") this.#page.change({ view: "mark" }, true);
    this.#notices.scrollIntoView({ block: "nearest" });
  }

  #showExercise(paper: Paper, form: Form): void {
    const index = Math.min(exerciseOf(this.#page.address), paper.exercises.length - 1);
    const exercise = paper.exercises[index] ?? paper.exercises[0];
    const sections = form.sectionsOf(exercise);
    if (sections === this.#sections) return;
    this.#sections = sections;
    keepingFocus(this.#head, () =>
      this.#head.replaceChildren(
        element("div", {}, ...this.#headOfPaper(paper, index)),
        ...paragraphsOf(exercise.introduction),
        element(
          "div",
          { class: "contents", role: "navigation", "aria-label": say("questions") },
          ...sections.map(({ link }) => link),
        ),
      ),
    );
    reconcile(
      this.#body,
      sections.map((section) => section.element),
    );
  }

  #headOfPaper({ source, title, introduction, exercises }: Paper, shown: number): Child[] {
    if (!source) return [];
    const { change, replaceGrammar } = this.#page;
    const tabs = exercises.map((_, index) =>
      button(
        { "aria-pressed": String(index === shown), "data-key": `exercise ${index}` },
        () => change({ exercise: String(index + 1) }, true),
        say("exerciseNumber", index + 1),
      ),
    );
    const { method, grammar } = exercises[shown] ?? exercises[0];
    const explore = (): void =>
      replaceGrammar({
        ...this.#page.address.snapshot(["paper", "exercise"]),
        grammar: source.grammars[shown],
        method,
        word: undefined,
        view: "table",
      });
    return [
      element(
        "div",
        { class: "title" },
        element("h2", { class: "paper" }, title),
        singleButton({}, () => change({ paper: undefined, exercise: undefined }, true), say("closePaper")),
      ),
      ...paragraphsOf(introduction),
      element("div", { class: "actions" }, ...tabs),
      grammar &&
        element(
          "p",
          {},
          say("grammarOfExercise", grammar.start),
          " ",
          singleButton({}, explore, say("exploreGrammar")),
        ),
    ];
  }

  #errorsOf({ notices }: Written): HTMLElement {
    const errors = notices.filter(({ severity }) => severity === "error");
    const boxes = errors.map((error) => {
      const place = error.position && `${error.file}, ${say("line", error.position.line).toLowerCase()}${say("colon")}`;
      return noticeOf({ ...error, message: [[place ?? "", "plain"], ...error.message] }, this.#page.guide);
    });
    return element("div", {}, ...(boxes.length > 0 ? boxes : [noticeBox("error", say("broken"))]));
  }

  async #mark(question: string, answers: string): Promise<Marking> {
    const job = jobOf(this.#page.address, [`--question=${question}`], [[`${say("sheetName")}.json`, answers]]);
    const written = await write(this.#page.runner, job);
    return written && (written.output ? (jsonOf(written.output) as Marks) : this.#errorsOf(written));
  }

  /** Runs a command that may take a while, and shows its errors above the form. */
  async #run(command: string, words: string[], files: Job["files"]): Promise<Written | undefined> {
    const { toast, runner } = this.#page;
    toast.show(say("working"), { label: say("stop"), act: () => runner.drop() }, false);
    const language = `--lang=${document.documentElement.lang}`;
    setAttribute(this.element, "aria-busy", "true");
    const written = await write(runner, { arguments: [command, language, ...words], files });
    setAttribute(this.element, "aria-busy", undefined);
    toast.clear();
    if (written && !written.output) this.#tell(this.#errorsOf(written));
    return written;
  }

  async #takeExercise(ofClass: string): Promise<void> {
    const steps = this.#page.address.get("max-steps");
    const options = [`--class=${ofClass}`, `--seed=${Math.floor(Math.random() * 2 ** 31)}`, "--format=json"];
    if (steps) options.push(`--max-steps=${steps}`);
    const written = await this.#run("exercise", options, new Map());
    if (!written?.output) return;
    const made = jsonOf(written.output) as Exercises;
    const [{ grammar, accepted, rejected }] = made.exercises;
    this.#goTo({ grammar, method: made.method, word: [...accepted, ...rejected] });
  }

  /** The address gets a paper that needs no other file, and whose grammars have been drawn. */
  async #openPaper(name: string, files: File[]): Promise<void> {
    const inputs: Job["files"] = new Map();
    for (const file of files) {
      const bytes = await bytesOf(file);
      if (bytes) inputs.set(file.name, bytes);
    }
    const { output, missing } = (await this.#run("practise", ["--", name], inputs)) ?? {};
    const source = output && (jsonOf(output) as Paper).source;
    if (source) this.#goTo({ paper: source.text, lang: this.#page.address.get("lang") ?? source.lang });
    if (!missing || missing === name) return;
    // A page cannot read the files beside the one that was chosen.
    const chooser = fileChooser((more) => void this.#openPaper(name, [...files, ...more]));
    const add = button({ class: "primary" }, () => chooser.click(), say("addFiles"));
    this.#tell(noticeBox("note", say("paperNeedsFiles", name, missing), " ", add, chooser));
  }

  #load(fileName: string, text: string): void {
    const saved = savedWorkIn(text);
    if (typeof saved === "string") {
      this.#tell(noticeBox("error", say(saved, fileName)));
      return;
    }
    new Work(saved.name, saved.origin).merge(saved.entries);
    this.#goTo(saved.origin.fields);
    this.#page.toast.show(say("answersLoaded", fileName));
  }
}
