#pragma once

#include <slr/builder/conflict.hpp>

#include "report/json/json.hpp"
#include "report/model/output.hpp"
#include "report/results/subject.hpp"

namespace slr::report {

/// Writes a JSON object one field at a time, so that a large value never has to be built in memory.
class ObjectWriter {
 public:
  explicit ObjectWriter(Output& output) : output_{output} {}

  /// Starts a field, whose value the caller then writes.
  Output& key(std::string_view name) {
    return output_ << std::exchange(separator_, ",") << dumped(name) << ":";
  }
  void field(std::string_view name, const Json& value) { key(name) << dumped(value); }

  /// Writes a field whose value is the array of `element(0)`, `element(1)`…
  template <class Element>
  void array(std::string_view name, std::size_t size, Element element) {
    key(name) << "[";
    for (std::size_t i = 0; i < size; ++i) output_ << (i == 0 ? "" : ",") << dumped(element(i));
    output_ << "]";
  }

  /// Writes a field whose value is an array of objects. `fill(object, element)` adds the fields of
  /// each.
  template <class Elements, class Fill>
  void objects(std::string_view name, const Elements& elements, Fill fill) {
    key(name) << "[";
    for (const auto& element : elements) {
      ObjectWriter object{output_ << (&element == &elements.front() ? "" : ",")};
      fill(object, element);
      object.close();
    }
    output_ << "]";
  }

  void close() { output_ << (separator_ == "{" ? "{}" : "}"); }

 private:
  Output& output_;
  std::string_view separator_ = "{";
};

/// The names of some symbols, without ε.
template <class Symbols>
Json namesOf(const Symbols& symbols) {
  Json names = Json::array();
  for (const Symbol& symbol : symbols) {
    if (!symbol.isEmpty()) names.push_back(symbol.name());
  }
  return names;
}

inline Json numbersOf(const Subject& subject, const std::vector<Rule>& rules) {
  Json numbers = Json::array();
  for (const Rule& rule : rules) numbers.push_back(subject.numberOf(rule));
  return numbers;
}

inline Json signsOf(const Subject& subject, const std::vector<Action>& actions) {
  Json signs = Json::array();
  for (const Action& action : actions) signs.push_back(subject.signOf(action));
  return signs;
}

/// Writes the fields `start` and `rules`.
inline void addRules(ObjectWriter& object, const Grammar& grammar) {
  object.field("start", grammar.startSymbol().name());
  object.array("rules", grammar.rules().size(), [&](std::size_t i) {
    return Json{{"lhs", grammar.rules()[i].lhs().name()},
                {"rhs", namesOf(grammar.rules()[i].rhs())}};
  });
}

inline Json jsonOf(const Subject& subject, const Conflict& conflict) {
  Json items = Json::array();
  for (const Item& item : conflict.items)
    items.push_back({{"rule", subject.numberOf(item.rule())}, {"dot", item.dot()}});
  return {{"state", conflict.state},
          {"terminal", conflict.terminal.name()},
          {"actions", signsOf(subject, conflict.actions)},
          {"items", items}};
}

}  // namespace slr::report
