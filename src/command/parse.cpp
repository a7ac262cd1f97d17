#include <fmt/ranges.h>

#include "command/frame/grammar_command.hpp"
#include "command/frame/words.hpp"
#include "report/pages/parse_page.hpp"
#include "text/unicode/decoding.hpp"

namespace slr::command {

using namespace report;

namespace {

class ParseCommand final : public GrammarCommand {
  void declareOwn(Options& options) override {
    options.push_back(list("WORD", "", say::helpWord, words_));
    options.push_back(text("--input", "FILE", say::helpInput, input_));
    options.push_back(flag("--trace", say::helpTrace, trace_));
    options.push_back(flag("--tree", say::helpTree, tree_));
    options.push_back(flag("--all", say::helpAllTrees, all_));
    options.push_back(flag("--recover", say::helpRecover, recovers_));
    options.push_back(flag("--quiet", say::helpQuiet, quiet_));
    options.push_back(limit(optionOf(LimitExceeded::Limit::InputSize), say::helpMaxInput, maxInput_,
                            INT32_MAX - 1));
    options.push_back(limit("--max-steps", say::helpMaxParseSteps, maxSteps_, INT32_MAX));
    options.push_back(limit("--max-errors", say::helpMaxErrors, maxErrors_, INT32_MAX));
  }

  void checkUsage(const Context& context) const override {
    if (words_.empty() == !input_) throw Error{say::wordOrInput()};
    if (input_ == "-" && common().grammar == "-") throw Error{say::oneStandardInput()};
    if (quiet_ && (trace_ || tree_)) throw Error{say::quietAlone()};
    if (all_ && trace_) throw Error{say::noTraceOfAll()};
    if (all_ && recovers_) throw Error{say::noRecoveryOfAll()};
    if (all_ && (common().method || common().resolves)) {
      const char* const resolve = common().resolves == true ? "--resolve" : "--no-resolve";
      context.tell(
          {Severity::Warning,
           context.voice()(say::hasNoEffect, common().method ? "--method" : resolve, "--all")});
    }
  }

  [[nodiscard]] Status runOn(const Work& work) const override {
    const Subject& subject = work.subject();
    if (all_) {
      GeneralParser parser{
          work.grammar(), subject.file().lexer, {work.automatonOptions(), maxSteps_}};
      return show(work, nullptr, [&](std::string_view word, const detail::ParseRequest& request) {
        return detail::parseWord(parser, subject.file().lexer, word, request);
      });
    }
    const detail::SharedTable table = work.buildTable();
    if (!table->canParse()) {
      work.tell(Severity::Error, viewOf(*table)->phrases().refusalToParse(nameOf(table->method())));
      work.pointToExplain(table->method());
      return Status::NoAnswer;
    }
    if (work.warnOfSettledConflicts(*table)) work.pointToExplain(table->method());
    return show(work, table, [&](std::string_view word, const detail::ParseRequest& request) {
      return table->parse(subject.file().lexer, word, request);
    });
  }

  [[nodiscard]] Status show(const Work& work, const detail::SharedTable& table,
                            const WordParse& parseText) const {
    const Format format = common().delivery.format();
    std::string word =
        input_ ? readInput(work.context())
               : asWord(fmt::format("{}", fmt::join(words_, " ")), work.subject(), parseText);
    detail::Parse parse = parseText(word, requestFor(format));
    const ParseResult result{table, std::move(word), std::move(parse),
                             format != Format::Text || common().delivery.goesToFile()};
    work.show(result);
    if (!result.parse.error) return Status::Done;
    const std::size_t remarks = tellErrors(result, format, work);
    if (remarks == 1 && table && !quiet_ && format != Format::Json)
      suggestRecovery(result.word, parseText, work);
    return Status::Negative;
  }

  /// If the input starts with a byte order mark, it is converted to UTF-8 without the mark.
  [[nodiscard]] std::string readInput(const Context& context) const {
    return context.read(*input_, maxInput_,
                        {LimitExceeded::Limit::InputSize, say::inputTooLarge(maxInput_)},
                        [](std::string bytes) {
                          if (bytes.starts_with(detail::utf8Mark))
                            bytes.erase(0, detail::utf8Mark.size());
                          if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
                            bytes = detail::fromUtf16(bytes).value_or(bytes);
                          return bytes;
                        });
  }

  /// A format that shows only trees, or only tables, requests them even without --tree or --trace.
  [[nodiscard]] detail::ParseRequest requestFor(Format format) const {
    const bool isPicture = format == Format::Dot || format == Format::Svg;
    return {.derivation = !quiet_ && !isPicture,
            .trace = trace_ || isPicture || format == Format::Csv,
            .tree = tree_ || isPicture,
            .recovery =
                recovers_ ? std::optional{RecoveryOptions{maxSteps_, maxErrors_}} : std::nullopt};
  }

  /// JSON output already contains the errors and their repairs, so they are not reported again.
  /// Returns the number of errors, causes and repairs.
  [[nodiscard]] std::size_t tellErrors(const ParseResult& result, Format format,
                                       const Work& work) const {
    const Context& context = work.context();
    const Voice& voice = context.voice();
    const std::string name = input_ ? displayName(*input_) : voice(say::theWord).plain();
    Excerpts excerpts{result.word};
    const std::vector<Remark> remarks = remarksOn(result.parse, work.subject(), voice);
    for (const auto& [kind, position, text] : remarks) {
      if (format == Format::Json && kind != Remark::Kind::Cause) continue;
      if (kind == Remark::Kind::Error) {
        context.tell({Severity::Error, text, name, position, excerpts.at(position)});
      } else {
        context.tell({Severity::Note, text, name, position});
      }
    }
    return remarks.size();
  }

  /// Called when changing one terminal cannot repair the error. A word from the command line is
  /// short, so it is parsed again to find a longer repair.
  void suggestRecovery(std::string_view word, const WordParse& parseText, const Work& work) const {
    const Context& context = work.context();
    if (!input_) {
      const detail::Parse parse = parseText(word, {.recovery = RecoveryOptions{maxSteps_, 1}});
      const std::vector<Remark> remarks = remarksOn(parse, work.subject(), context.voice());
      if (remarks.size() > 1 && remarks[1].kind == Remark::Kind::Repair)
        context.tell({Severity::Note, remarks[1].text, context.voice()(say::theWord).plain(),
                      remarks[1].position});
    }
    context.tell({Severity::Note, context.voice()(say::seeRecover)});
  }

  std::vector<std::string> words_;
  std::optional<std::string> input_;
  bool trace_ = false;
  bool tree_ = false;
  bool all_ = false;
  bool recovers_ = false;
  bool quiet_ = false;
  std::size_t maxSteps_ = GeneralParserOptions{}.maxSteps;
  std::size_t maxErrors_ = RecoveryOptions{}.maxErrors;
  std::size_t maxInput_ = std::size_t{1} << 30U;
};

}  // namespace

Entry parseCommand() {
  return {"parse", &say::helpParse, &say::examplesParse, std::make_unique<ParseCommand>()};
}

}  // namespace slr::command
