#include "report/pages/page.hpp"

#include <algorithm>
#include <span>

#include "text/unicode/characters.hpp"

namespace slr::report {

std::string shownInBraces(const Symbol& symbol) {
  const bool isPunctuation = symbol.name() == "," || symbol.name() == "{" || symbol.name() == "}";
  return isPunctuation ? "'" + symbol.name() + "'" : shown(symbol);
}

Text inBraces(const std::vector<Symbol>& symbols) {
  std::string text;
  for (const Symbol& symbol : symbols) text += (text.empty() ? "{" : ", ") + shownInBraces(symbol);
  return code(text.empty() ? "∅" : text + "}");
}

Page::Page(Document& document, const Subject& subject, Voice voice)
    : document_{document},
      subject_{subject},
      voice_{voice},
      shiftSign_{voice(say::shiftSign).plain()},
      terminals_{columnsOf(subject.grammar())} {
  for (const TerminalSymbol& terminal : terminals_) columns_.emplace(terminal, columns_.size());
}

std::size_t Page::columnOf(const Symbol& symbol) const {
  const auto found = columns_.find(symbol);
  return found == columns_.end() ? columns_.size() : found->second;
}

Text Page::list(std::vector<Symbol> symbols) const {
  return sequenceOf(sorted(std::move(symbols)));
}

Text Page::cellsOf(std::size_t row, std::vector<Symbol> terminals) const {
  std::vector<Text> names;
  for (const Symbol& terminal : sorted(std::move(terminals)))
    names.push_back(atCell(textOf(terminal), row, terminal));
  return join(names, code(" "));
}

std::vector<Symbol> Page::sorted(std::vector<Symbol> symbols) const {
  std::vector<std::pair<std::size_t, Symbol>> ranked;
  ranked.reserve(symbols.size());
  for (Symbol& symbol : symbols) ranked.emplace_back(columnOf(symbol), std::move(symbol));
  std::sort(ranked.begin(), ranked.end());
  std::transform(ranked.begin(), ranked.end(), symbols.begin(),
                 [](auto& entry) { return std::move(entry.second); });
  return symbols;
}

Text Page::numbered(const Rule& rule) const {
  return Text{fmt::format("({}) ", subject().numberOf(rule))} + textOf(rule);
}

Text Page::atRule(const Text& text, const Rule& rule) const {
  const int line = subject_.lineOf(rule);
  return line == 0 ? text : text.linked({Link::Line{line}});
}

Text Page::numbersOf(const std::vector<Rule>& derivation) const {
  constexpr std::size_t mostNumbers = 60;
  std::string numbers;
  for (const Rule& rule : std::span{derivation}.first(std::min(derivation.size(), mostNumbers)))
    numbers += fmt::format("{}{}", numbers.empty() ? "" : " ", subject_.numberOf(rule));
  return code(numbers + (derivation.size() > mostNumbers ? " …" : ""));
}

Text inWords(const Action& action, const Voice& voice) {
  if (action.kind() == Action::Kind::Shift) return voice(say::toShift);
  if (action.kind() == Action::Kind::Reduce) return voice(say::toReduce, textOf(action.rule()));
  return voice(action.kind() == Action::Kind::Accept ? say::toAccept : say::error);
}

Text quotedCommand(Link::Command command) {
  std::string line = command.name.empty() ? "" : " slr " + command.name;
  for (const auto& [option, value] : command.options)
    line += " --" + option + (value.empty() ? "" : " " + value);
  command.isQuoted = true;
  return code(line.substr(1)).linked({std::move(command)});
}

Text textOf(const Rule& rule) { return textOf(rule.lhs()) + code(" → ") + sequenceOf(rule.rhs()); }

Text textOf(const Item& item) {
  constexpr std::size_t reach = 30;
  const std::vector<Symbol>& rhs = item.rule().rhs();
  const std::size_t first = item.dot() - std::min(item.dot(), reach);
  const std::size_t end = std::min(rhs.size(), item.dot() + reach);
  std::string text = shown(item.rule().lhs()) + (first > 0 ? " → …" : " →");
  for (std::size_t place = first; place < end; ++place)
    text += (place == item.dot() ? " • " : " ") + shown(rhs[place]);
  return code(text + (item.isComplete() ? " •" : "") + (end < rhs.size() ? " …" : ""));
}

void appendAligned(std::vector<Text>& lines, const std::vector<Text>& tails, std::size_t gap,
                   std::size_t widest) {
  std::size_t width = 0;
  for (const Text& line : lines) width = std::max(width, std::min(line.width(), widest));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (tails[i].empty()) continue;
    lines[i] += code(std::string(width + gap - std::min(width, lines[i].width()), ' ')) + tails[i];
  }
}

void writeRules(const Page& page, const Grammar& grammar) {
  const std::size_t width = std::to_string(grammar.rules().size()).size() + 2;
  std::vector<Text> lines;
  for (const Rule& rule : grammar.rules()) {
    lines.push_back(
        Text{fmt::format("{:>{}} ", fmt::format("({})", page.subject().numberOf(rule)), width),
             Style::Faint} +
        page.atRule(textOf(rule), rule));
  }
  page.listing(std::move(lines));
}

}  // namespace slr::report
