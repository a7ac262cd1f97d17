#pragma once

#include <array>
#include <slr/builder/analysis_table_builders.hpp>
#include <slr/builder/method.hpp>
#include <slr/parser/ll1_table.hpp>
#include <slr/reader/grammar_reader.hpp>

namespace slr::report {

/// The grammar that a command is about, and how it is to be taken. Tables are built when first
/// needed.
class Subject {
 public:
  Subject(GrammarFile file, std::string name, Method method, bool resolves,
          AutomatonOptions options);

  [[nodiscard]] const GrammarFile& file() const { return file_; }
  [[nodiscard]] const Grammar& grammar() const { return file_.grammar; }
  /// The file's name, as the user gave it.
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] Method method() const { return method_; }
  [[nodiscard]] bool isLL1() const { return method_ == Method::LL1; }
  /// Whether conflicts are settled as yacc does.
  [[nodiscard]] bool resolves() const { return resolves_ && !isLL1(); }
  [[nodiscard]] const AutomatonOptions& options() const { return options_; }

  [[nodiscard]] bool derivesNoWord() const;
  [[nodiscard]] const AnnotatedTable& table() const;
  [[nodiscard]] const LL1Table& ll1Table() const;
  [[nodiscard]] bool hasConflicts() const;
  [[nodiscard]] bool canParse() const { return resolves() || !hasConflicts(); }

  /// From 1, or 0 for the rule that augments the grammar.
  [[nodiscard]] std::size_t numberOf(const Rule& rule) const;
  /// `s5`, `r2`, `acc` or `err`.
  [[nodiscard]] std::string signOf(const Action& action, std::string_view shift = "s") const;
  /// What the parser does in a cell, whatever else is in it.
  [[nodiscard]] Action winnerOf(StateNumber state, const TerminalSymbol& terminal) const;
  /// The line on which a rule is written; 0 for rule 0.
  [[nodiscard]] int lineOf(const Rule& rule) const;

 private:
  GrammarFile file_;
  std::string name_;
  Method method_;
  bool resolves_;
  AutomatonOptions options_;

  mutable std::optional<AnnotatedTable> table_;
  mutable std::optional<LL1Table> ll1Table_;
};

/// `lr0`, `slr`, `lalr`, `lr1` or `ll1`, as in --method and in JSON.
std::string_view keyOf(Method method);

inline constexpr std::array allMethods{Method::LR0, Method::SLR, Method::LALR, Method::LR1,
                                       Method::LL1};

}  // namespace slr::report
