// The questions of a paper, or of one grammar, with the places for their answers.

import type { Ask, Grammar, Paper, PaperExercise, Question } from "../../engine/results.ts";
import { button, element } from "../dom.ts";
import { methods } from "../views.ts";
import { say } from "../words.ts";
import type { Answer, Task } from "./answer.ts";
import { answerFileOf, type LabelledAnswers } from "./answer_file.ts";
import { type Marking, Section } from "./section.ts";
import { textOfSymbols } from "./steps.ts";
import { traceAnswer } from "./trace_answer.ts";
import { ambiguityAnswer, derivationAnswer, treeAnswer } from "./tree_answers.ts";
import { freeTextAnswer, itemsAnswer, rewriteAnswer, setAnswer, tableAnswer, verdictAnswer } from "./typed_answers.ts";
import { type Work, workNameFor } from "./work.ts";

const answerFor: Record<Ask, (task: Task) => Answer> = {
  first: setAnswer,
  follow: setAnswer,
  items: itemsAnswer,
  table: tableAnswer,
  class: verdictAnswer,
  trace: traceAnswer,
  derivation: derivationAnswer,
  leftmost: derivationAnswer,
  rightmost: derivationAnswer,
  tree: treeAnswer,
  ambiguity: ambiguityAnswer,
  "no-left-recursion": rewriteAnswer,
  "left-factored": rewriteAnswer,
  ll1: rewriteAnswer,
  text: freeTextAnswer,
};

/** For an exercise that has only free-text questions. */
const noGrammar: Grammar = { start: "", terminals: [], nonTerminals: [], rules: [], identity: ["", []] };

export interface FormActions {
  mark: (question: string, answerFile: string) => Promise<Marking>;
  takeWord: (word: string) => void;
}

/** The key under which the answers are saved. It does not depend on the layout of the text. */
export function workNameOf({ source, code, exercises }: Paper): string {
  const [{ method, grammar = noGrammar }] = exercises;
  const methodsAsked = exercises.flatMap(({ questions }) => questions.map((question) => question.method));
  return workNameFor(source ? ["paper", code, methodsAsked] : [method, ...grammar.identity]);
}

export class Form {
  readonly #paper: Paper;
  readonly #work: Work;
  readonly #actions: FormActions;
  readonly #answers = new Map<string, { task: Task; answer: Answer }>();
  /** An exercise keeps its marks while another one is on screen. */
  readonly #sections = new Map<PaperExercise, Section[]>();

  constructor(paper: Paper, work: Work, actions: FormActions) {
    this.#paper = paper;
    this.#work = work;
    this.#actions = actions;
    for (const { questions, grammar = noGrammar } of paper.exercises) {
      for (const question of questions) {
        const baseName = (ask: Ask): string | undefined => {
          const base = questions.find((other) => other.ask === ask && question.bases.includes(other.label));
          return base && this.#nameOf(base);
        };
        const task = { question, grammar, work, name: this.#nameOf(question), baseName };
        this.#answers.set(question.label, { task, answer: answerFor[question.ask](task) });
      }
    }
  }

  /** All the answers, in a file that the page can load again. */
  get file(): string {
    return answerFileOf(this.#paper, this.#written([...this.#answers.keys()]), this.#work);
  }

  sectionsOf(exercise: PaperExercise): Section[] {
    const sections =
      this.#sections.get(exercise) ??
      [...this.#answers.values()]
        .filter(({ task }) => exercise.questions.includes(task.question))
        .map(({ task, answer }) => this.#sectionOf(task, answer));
    this.#sections.set(exercise, sections);
    return sections;
  }

  /** For one grammar, the list of questions may change, and each word has its own answers. */
  #nameOf({ label, ask, word }: Question): string {
    if (this.#paper.source) return label;
    return word ? `${ask} ${textOfSymbols(word)}` : ask;
  }

  #written(labels: string[]): LabelledAnswers {
    return labels.map((label) => [label, this.#answers.get(label)?.answer.written() ?? []]);
  }

  #sectionOf(task: Task, answer: Answer): Section {
    const { label, ask, method, bases } = task.question;
    const kind = say(`${ask}Question`, methods[method] ?? "");
    // The earlier answers are sent too, so that an error that is carried forward is not penalised.
    const sent = (): string => answerFileOf(this.#paper, this.#written([label, ...bases]));
    const mark = (): Promise<Marking> => this.#actions.mark(label, sent());
    const title = this.#paper.source ? `${label} ${kind}` : kind;
    return new Section({ title, task, answer, note: this.#otherWords(task), sent, mark });
  }

  #otherWords({ question, name }: Task): HTMLElement | undefined {
    const prefix = `${question.ask} `;
    const others = this.#work.answers().filter((other) => other.startsWith(prefix) && other !== name);
    const buttons = others
      .map((other) => other.slice(prefix.length))
      .map((word) => button({}, () => this.#actions.takeWord(word), word));
    if (buttons.length === 0) return undefined;
    return element("div", { class: "choices" }, element("span", {}, say("otherWords")), ...buttons);
  }
}
