// Keeps a form's answers in the browser, saves them to a file, and loads them again. It knows nothing
// of grammars: an answer is the rows of a fieldset, and a row is its label and its fields.
"use strict";

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */
/** @typedef {{ question: string, shape: string, header: string[], labelled: boolean, rows: string[][] }} Answer */
/** @typedef {{ paper: { title: string, code: string }, student: { id: string, name: string }, saved: string, answers: Answer[] }} AnswerFile */

/** @type {(root: ParentNode, selector: string) => HTMLElement[]} */
const all = (root, selector) => Array.from(root.querySelectorAll(selector));
/** @type {(id: string) => HTMLInputElement} */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @type {(root: ParentNode) => Field[]} */
const fieldsOf = (root) => Array.from(root.querySelectorAll("input, textarea, select"));
/** @type {(answer: HTMLElement) => HTMLElement[]} */
const rowsOf = (answer) => all(answer, "[data-row]");
/** @type {(root: HTMLElement, selector: string) => string[]} */
const textsOf = (root, selector) => all(root, selector).map((element) => element.textContent);
/** @type {(root: HTMLElement) => boolean} */
const isFilled = (root) => fieldsOf(root).some((field) => field.value !== "");

const given = /** @type {Record<string, string>} */ (byId("slr-form").dataset);
const { key = "", title = "", code = "", id: givenId = "", name: givenName = "" } = given;
const storageKey = `slr.form.1 ${code} ${givenId}`;
const answers = all(document, "fieldset");
const mostRows = 500;

/** @param {string} message The name of one of the form's messages, or nothing. */
function tell(message, more = "") {
  byId("status").textContent = `${given[message] ?? ""} ${more}`;
}

/** Names the cells of a grid for screen readers, and makes each box as tall as its text.
 * @param {HTMLElement} answer */
function tidy(answer) {
  const header = textsOf(answer, "thead th");
  rowsOf(answer).forEach((row, index) => {
    const labels = textsOf(row, "[data-label]");
    fieldsOf(row).forEach((field, column) => {
      const heading = header[labels.length + column];
      if (heading) field.setAttribute("aria-label", `${labels[0] ?? index + 1}, ${heading}`);
      if (field instanceof HTMLTextAreaElement && field.scrollHeight > field.offsetHeight)
        field.style.height = `${field.scrollHeight + 24}px`;
    });
  });
}

/** The new row is a copy of the last one, with the next number.
 * @param {HTMLElement} answer */
function addRow(answer) {
  const rows = rowsOf(answer);
  const last = rows.at(-1);
  if (!last || !("grows" in answer.dataset) || rows.length >= mostRows) return;
  const row = /** @type {HTMLElement} */ (last.cloneNode(true));
  for (const label of all(row, "[data-label]")) label.textContent = label.textContent.replace(/\d+/, `${rows.length}`);
  for (const field of fieldsOf(row)) field.value = "";
  last.after(row);
}

/** An answer that can grow always ends with an empty row.
 * @param {HTMLElement} answer */
function keepSpareRow(answer) {
  if (rowsOf(answer).slice(-1).some(isFilled)) addRow(answer);
  tidy(answer);
}

/** @returns {AnswerFile} */
function read() {
  return {
    [key]: 1,
    paper: { title, code },
    student: givenId ? { id: givenId, name: givenName } : { id: byId("id").value.trim(), name: byId("name").value.trim() },
    saved: new Date().toISOString(),
    answers: answers.map((answer) => ({
      question: answer.dataset.question ?? "",
      shape: answer.dataset.shape ?? "",
      header: textsOf(answer, "thead th"),
      labelled: textsOf(answer, "[data-label]").length > 0,
      rows: rowsOf(answer).map((row) => [...textsOf(row, "[data-label]"), ...fieldsOf(row).map((field) => field.value)]),
    })),
  };
}

/** Returns nothing unless the text is a whole answer file, so that a damaged one changes no field.
 * @type {(text: string | null) => AnswerFile | undefined} */
function parse(text) {
  try {
    const file = /** @type {AnswerFile & Record<string, unknown>} */ (JSON.parse(text ?? ""));
    const texts = [file.paper.code, file.student.id, file.student.name];
    for (const { rows } of file.answers) for (const row of rows) texts.push(...row);
    // The page's practice files have answers that no field of a form can show.
    return file[key] === 1 && !("practice" in file) && texts.every((one) => typeof one === "string") ? file : undefined;
  } catch {
    return undefined;
  }
}

/** @param {AnswerFile | undefined} file Nothing empties the form. */
function show(file) {
  if (!givenId) byId("id").value = file?.student.id ?? "";
  if (!givenId) byId("name").value = file?.student.name ?? "";
  for (const answer of answers) {
    const rows = file?.answers.find(({ question }) => question === answer.dataset.question)?.rows ?? [];
    for (let count = rowsOf(answer).length; count < Math.min(rows.length, mostRows); ++count) addRow(answer);
    rowsOf(answer).forEach((row, index) => {
      const cells = rows[index]?.slice(textsOf(row, "[data-label]").length);
      fieldsOf(row).forEach((field, column) => (field.value = cells?.[column] ?? ""));
    });
    keepSpareRow(answer);
  }
}

/** @param {string} message Shown unless the browser refuses to keep the answers. */
function keep(message) {
  try {
    localStorage.setItem(storageKey, JSON.stringify(read()));
    tell(message);
  } catch {
    tell("unkept");
  }
}

function save() {
  const file = read();
  if (!givenId && !file.student.name) {
    tell("nameless");
    byId("name").focus();
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([JSON.stringify(file)], { type: "application/json" }));
  link.download = `${file.student.id} ${file.student.name}`.trim().replace(/[^\p{L}\p{N}]+/gu, "-") + ".json";
  link.click();
  tell("saved", link.download);
}

async function load() {
  const file = parse((await byId("file").files?.[0]?.text()) ?? null);
  byId("file").value = "";
  if (!file) return tell("unreadable");
  if (file.paper.code !== code || (givenId && file.student.id !== givenId)) return tell("foreign");
  if (answers.some(isFilled) && !confirm(given.replace)) return;
  show(file);
  keep("loaded");
}

/** Up, down and Enter move between the rows of a grid.
 * @type {(answer: HTMLElement, event: KeyboardEvent) => void} */
function move(answer, event) {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  const field = event.target;
  if (!step || event.isComposing || !(field instanceof HTMLInputElement)) return;
  const rows = rowsOf(answer).map(fieldsOf);
  const index = rows.findIndex((row) => row.includes(field));
  rows[index + step]?.[rows[index]?.indexOf(field) ?? 0]?.focus();
  event.preventDefault();
}

for (const answer of answers) {
  answer.addEventListener("input", () => keepSpareRow(answer));
  answer.addEventListener("keydown", (event) => move(answer, event));
  answer.querySelector("[data-add]")?.addEventListener("click", () => {
    addRow(answer);
    tidy(answer);
    rowsOf(answer).slice(-1).flatMap(fieldsOf)[0]?.focus();
  });
}
document.addEventListener("input", (event) => event.target !== byId("file") && keep("unsaved"));
byId("save").onclick = save;
byId("load").onclick = () => byId("file").click();
byId("file").onchange = load;
byId("erase").onclick = () => {
  if (!confirm(given.erase)) return;
  show(undefined);
  keep("");
};
// The same form may be open in another tab.
addEventListener("storage", (event) => event.key === storageKey && show(parse(event.newValue)));
try {
  show(parse(localStorage.getItem(storageKey)));
  tell("unsaved");
} catch {
  show(undefined);
  tell("unkept");
}
