// The words of the page's own controls, in English and in French. Those of results are the engine's.

const words = {
  tagline: ["Syntax analysis, step by step", "L'analyse syntaxique, pas à pas"],
  grammar: ["Grammar", "Grammaire"],
  fileName: ["grammar", "grammaire"],
  examples: ["Examples", "Exemples"],
  open: ["Open…", "Ouvrir…"],
  save: ["Save", "Enregistrer"],
  print: ["Print, or PDF", "Imprimer, ou PDF"],
  saveGrammar: ["The grammar's text", "Le texte de la grammaire"],
  copyLink: ["Copy link", "Copier le lien"],
  copied: ["The link is copied.", "Le lien est copié."],
  notCopied: ["The browser does not let the page copy. Its address bar holds the same link.", "Le navigateur ne laisse pas la page copier. Sa barre d'adresse contient le même lien."],
  tooLongToShare: ["This grammar is too long for a link. Send its file.", "Cette grammaire est trop longue pour un lien. Envoyez son fichier."],
  language: ["Language", "Langue"],
  hideEditor: ["Hide the editor", "Masquer l'éditeur"],
  showEditor: ["Show the editor", "Montrer l'éditeur"],
  insert: ["Insert {0}", "Insérer {0}"],
  undo: ["Undo", "Annuler"],
  replaced: ["The grammar is replaced.", "La grammaire est remplacée."],
  placeholder: ["S -> a S b | ε\n\nType or paste a grammar, or drop a file.", "S -> a S b | ε\n\nTapez ou collez une grammaire, ou déposez un fichier."],
  rulesAsRead: ["The rules, as read", "Les règles, telles que lues"],
  settings: ["Options and limits", "Options et limites"],
  views: ["Views", "Vues"],
  result: ["Result", "Résultat"],
  line: ["Line {0}", "Ligne {0}"],
  quoted: ["“{0}”", "« {0} »"],
  note: ["Note", "Note"],
  warning: ["Warning", "Attention"],
  error: ["Error", "Erreur"],
  unreadable: ["The grammar cannot be read as it stands.", "Telle quelle, la grammaire ne peut pas être lue."],
  noGrammar: ["Type a grammar, or choose an example.", "Tapez une grammaire, ou choisissez un exemple."],
  stale: ["This is the last result that it gave.", "Voici le dernier résultat qu'elle a donné."],
  working: ["Working…", "En cours…"],
  workingOnStates: ["Working… {0} states", "En cours… {0} états"],
  stop: ["Stop", "Arrêter"],
  stopped: ["The work is stopped. Any change starts it again.", "Le travail est arrêté. Tout changement le relance."],
  broken: ["The engine ran out of room on this grammar. Any change starts it again.", "Le moteur a manqué de place sur cette grammaire. Tout changement le relance."],
  oldBrowser: ["This browser cannot run the page. It needs Chrome 111, Firefox 115, Safari 16.4, or a later one.", "Ce navigateur ne peut pas exécuter la page. Il faut Chrome 111, Firefox 115, Safari 16.4, ou plus récent."],
  cannotOpen: ["{0} cannot be opened.", "Impossible d'ouvrir {0}."],

  // The views, by their command.
  check: ["Check", "Classes"],
  sets: ["FIRST, FOLLOW", "PREMIER, SUIVANT"],
  automaton: ["Automaton", "Automate"],
  table: ["Table", "Table"],
  parse: ["Parse", "Analyse"],
  explain: ["Conflicts", "Conflits"],
  solve: ["Solution", "Corrigé"],
  transform: ["Rewrite", "Réécriture"],

  // The controls, by their option.
  method: ["Method", "Méthode"],
  word: ["Word", "Mot"],
  wordNumber: ["Word {0}", "Mot {0}"],
  anotherWord: ["another word", "un autre mot"],
  resolve: ["Settle conflicts as yacc does", "Résoudre les conflits comme yacc"],
  state: ["Around state", "Autour de l'état"],
  lookahead: ["Lookahead k", "Prévision k"],
  nfa: ["ε-automaton of items", "ε-automate des articles"],
  prefix: ["Viable prefix?", "Préfixe viable ?"],
  all: ["All trees", "Tous les arbres"],
  full: ["Every rule", "Chaque règle"],
  ll1: ["Towards LL(1)", "Vers LL(1)"],
  inline: ["Inline", "Substituer"],
  reduce: ["Remove useless symbols", "Retirer les symboles inutiles"],
  "remove-left-recursion": ["Remove left recursion", "Retirer la récursivité gauche"],
  "left-factor": ["Left-factor", "Factoriser à gauche"],
  start: ["Start symbol", "Axiome"],
  ebnf: ["EBNF", "EBNF"],
  encoding: ["Encoding", "Encodage"],
  "max-states": ["Most states", "États, au plus"],
  "max-rules": ["Most rules", "Règles, au plus"],
  "max-steps": ["Most steps", "Pas, au plus"],
  "max-file-size": ["Largest grammar", "Taille de la grammaire"],
  "max-output": ["Largest file saved", "Taille d'un fichier écrit"],
  automatic: ["automatic", "automatique"],
  yes: ["yes", "oui"],
  no: ["no", "non"],
  clear: ["Clear", "Effacer"],

  // In a result.
  rows: ["Rows", "Lignes"],
  columns: ["Columns", "Colonnes"],
  sections: ["Sections", "Sections"],
  cards: ["Sets", "Ensembles"],
  steps: ["Steps", "Étapes"],
  range: ["{0}–{1} of {2}", "{0}–{1} sur {2}"],
  previous: ["Previous", "Précédent"],
  next: ["Next", "Suivant"],
  goTo: ["Go to", "Aller à"],
  first: ["Start", "Début"],
  last: ["End", "Fin"],
  player: ["Player. The arrow keys move it.", "Lecteur. Les flèches du clavier le font avancer."],
  chooseCell: ["Choose a cell to see why it holds what it holds.", "Choisissez une case pour savoir pourquoi elle est ainsi."],
  tree: ["Parse tree", "Arbre de dérivation"],
  diagram: ["Automaton. The arrow keys pan it; + and − zoom.", "Automate. Les flèches le déplacent ; + et − zooment."],
  zoomIn: ["Zoom in", "Agrandir"],
  zoomOut: ["Zoom out", "Réduire"],
  zoomFit: ["Fit", "Ajuster"],

  // The examples.
  expressions: ["The lab sheet's expressions: SLR(1)", "Les expressions du TP : SLR(1)"],
  exercise1: ["Corrected exercise 1: SLR(1)", "Exercice corrigé 1 : SLR(1)"],
  exercise2: ["Corrected exercise 2: ambiguous", "Exercice corrigé 2 : ambiguë"],
  lists: ["Lists: LR(0)", "Listes : LR(0)"],
  assignments: ["Assignments: LALR(1), not SLR(1)", "Affectations : LALR(1), pas SLR(1)"],
  pairs: ["Pairs: LR(1) states that merge", "Paires : des états LR(1) qui fusionnent"],
  lr1Only: ["LR(1), not LALR(1)", "LR(1), pas LALR(1)"],
  expressionsLL1: ["Expressions: LL(1)", "Expressions : LL(1)"],
  danglingElse: ["The dangling else", "Le sinon en suspens"],
  precedence: ["Precedence lines", "Lignes de préséance"],
  json: ["JSON, with token patterns", "JSON, avec des motifs de lexèmes"],
  imperative: ["A small language", "Un petit langage"],
} satisfies Record<string, [english: string, french: string]>;

export type Key = keyof typeof words;
export type Language = "en" | "fr";

export function isKey(name: string): name is Key {
  return Object.hasOwn(words, name);
}

/** In the language of the document. */
export function say(key: Key, ...values: (string | number)[]): string {
  const phrase = words[key][document.documentElement.lang === "fr" ? 1 : 0];
  return phrase.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
}

/** The one that is asked for, or else the first of the browser's that the page speaks. */
export function languageOf(asked: string | undefined): Language {
  const tags = [asked ?? "", ...navigator.languages].map((tag) => tag.split("-")[0]);
  return tags.find((tag) => tag === "en" || tag === "fr") ?? "en";
}
