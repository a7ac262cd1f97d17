#pragma once

#include "analysis/method_table.hpp"
#include "command/frame/delivery.hpp"
#include "report/pages/page.hpp"

namespace slr::command {

/// The options that every command on a grammar has.
struct GrammarOptions {
  std::string grammar;
  std::optional<Method> method;
  std::optional<bool> resolves;
  ReadOptions reading;
  std::size_t maxStates = AutomatonOptions{}.maxStates;
  Delivery delivery;
};

/// Throws Refusal.
report::Subject readSubject(const std::string& name, const ReadOptions& reading,
                            const Context& context);
void tellDiagnostic(const Diagnostic& diagnostic, const std::string& file,
                    report::Excerpts& excerpts, const Context& context);
void tellDiagnostics(const std::vector<Diagnostic>& diagnostics, const report::Subject& subject,
                     const Context& context);

/// The grammar of one run, already read, with helpers to analyse it and to show a result.
class Work {
 public:
  /// Reads the grammar, and reports its warnings. Both arguments must outlive the object.
  Work(const GrammarOptions& options, const Context& context);

  [[nodiscard]] const Context& context() const { return context_; }
  [[nodiscard]] const report::Subject& subject() const { return subject_; }
  [[nodiscard]] const Grammar& grammar() const { return subject_.grammar(); }
  [[nodiscard]] Method method() const {
    return options_.method.value_or(
        subject_.file().method.value_or(isYacc() ? Method::LALR : Method::SLR));
  }
  [[nodiscard]] bool isYacc() const { return subject_.file().notation == Notation::Yacc; }
  /// Whether conflicts are resolved as yacc resolves them.
  [[nodiscard]] bool resolves() const { return options_.resolves.value_or(isYacc()); }

  /// Reads another grammar with the same options, and reports its warnings.
  [[nodiscard]] report::Subject readOther(const std::string& name) const;

  /// The limit on the number of states, and the callback that reports progress.
  [[nodiscard]] AutomatonOptions automatonOptions() const;
  [[nodiscard]] detail::SharedTable buildTable() const;

  /// Reports a message about the grammar as a whole.
  void tell(report::Severity severity, const Message& message) const;
  void pointToExplain(Method method) const;
  /// For a yacc file, warns about the rules that the table never reduces and the precedence
  /// declarations that it never uses.
  void warnOfIdleParts(const AnnotatedTable* table) const;
  /// Returns whether the numbers of conflicts are those of %expect and %expect-rr, which are 0 by
  /// default. If they are not, reports it.
  [[nodiscard]] bool checkExpectedConflicts(const AnnotatedTable& table,
                                            report::Severity severity) const;
  /// Warns about conflicts that were resolved by default, and returns whether it warned about any.
  /// As in Bison, there is no warning if %expect gives the right counts.
  [[nodiscard]] bool warnOfSettledConflicts(const detail::MethodTable& table) const;

  /// Shows a result by calling the writePage or writeJson overload for its type.
  template <class Result>
  void show(const Result& result) const {
    options_.delivery.deliver(
        {subject_.title(), [&](report::Output& output) { writeJson(output, subject_, result); },
         [&](report::Document& document) {
           writePage(report::Page{document, subject_, context_.voice()}, result);
         }},
        context_);
  }

 private:
  const GrammarOptions& options_;
  const Context& context_;
  report::Subject subject_;
};

/// A command whose first operand is a grammar.
class GrammarCommand : public Command {
 public:
  void declare(Options& options) final;
  Status run(Context& context) final;

 protected:
  virtual void declareOwn(Options& /*options*/) {}
  /// Rejects, or warns about, incompatible options. It is called before the grammar is read.
  virtual void checkUsage(const Context& /*context*/) const {}
  [[nodiscard]] virtual Status runOn(const Work& work) const = 0;
  /// Called instead if the operand is a paper, which most commands refuse.
  [[nodiscard]] virtual Status runOnPaper(Context& context) const;

  [[nodiscard]] const GrammarOptions& common() const { return common_; }

 private:
  GrammarOptions common_;
};

}  // namespace slr::command
