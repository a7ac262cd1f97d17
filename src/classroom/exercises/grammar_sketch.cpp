// A sketch is assembled from the forms that textbooks use: lists, brackets and operators. Each
// symbol is a single character until the grammar is built. In a form,
//
//     X      is the non-terminal that is being defined, and Z is X or an earlier one;
//     Y, W   are later non-terminals, or terminals if there are none;
//     p q r  are terminals, and ( ) a pair of brackets;
//     o, u   are infix operators; n is prefix, m is postfix, and k is used in Polish notation.
//
// In a grammar whose terminals are all letters, operators and brackets become letters too.

#include "classroom/exercises/grammar_sketch.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <string_view>

namespace slr::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::array recursiveForms{
    "XoY|Y"sv, "XoY|Y"sv,  "YoX|Y"sv,     "XY|Y"sv,  "YX|Y"sv,  "YX|"sv,      "XY|"sv,   "nX|Y"sv,
    "Xm|Y"sv,  "pX|q"sv,   "Xp|q"sv,      "pX|"sv,   "kYX|"sv,  "(X)|Y"sv,    "(X)|"sv,  "(X)X|"sv,
    "(Z)|p"sv, "(Z)|p"sv,  "p(Z)|p"sv,    "kXX|Y"sv, "XXk|Y"sv, "nX|(Z)|p"sv, "XoY|W"sv, "pXY|q"sv,
    "YXW|p"sv, "X(Z)|Y"sv, "XoY|XuY|Y"sv, "nZ|p"sv,  "pZ|"sv,   "pYX|q"sv};
constexpr std::array plainForms{"YW"sv,    "YoW"sv,  "pYW"sv,    "(Y)|p"sv, "(Y)|p"sv, "pY|qW"sv,
                                "Yp|qW"sv, "YW|p"sv, "YoW|Y"sv,  "YoW|W"sv, "pYq|W"sv, "YpW|q"sv,
                                "(Y)W"sv,  "pY|"sv,  "p(Y)|q"sv, "Yp|Wq"sv};
constexpr std::array ambiguousForms{"XoX|Y"sv,     "XoX|(X)|Y"sv, "XX|Y"sv,
                                    "pX|pXqX|Y"sv, "nX|Xm|Y"sv,   "XoX|nX|Y"sv,
                                    "YX|XY|p"sv,   "XoX|XuX|Y"sv, "YY|p"sv};

// Grammars of the rare classes are built from a pattern that shows why a grammar belongs to the
// class. Each pattern defines X, Y and sometimes W and V. In notSLRForms, FOLLOW(Y) contains a
// terminal that cannot follow Y in some state. In notLALRForms, two LR(1) states have the same two
// complete items, and merging them gives these items a common lookahead.
constexpr std::array notSLRForms{"Yp|rq|oYq;r"sv,   "oYp|orq|Yq;r"sv, "Y|rp|oYp;r"sv,
                                 "Yp|r|oY;r"sv,     "YoY|r;r"sv,      "YpYq|rq;r"sv,
                                 "Yp|Wq|oYq;r;r"sv, "YpYq|WqWp;;"sv,  "YoW|W;uW|r;Y"sv,
                                 "Yp|q|oYq;"sv,     "Y|Wp|oYp;r;r"sv, "pYq|Yo|rq;r"sv};
constexpr std::array notLALRForms{
    // Two non-terminals have the same right-hand side, and their lookaheads are swapped.
    "Yp|Wq|oYq|oWp;r;r"sv, "oY|oWp|uYp|uW;r;r"sv, "Y|Wp|pYp|pW;r;r"sv,
    // The two contexts have only one lookahead in common.
    "Y|Wp|oYp|oWq;r;r"sv, "Yp|Wq|pYq|pW;r;r"sv,
    // One right-hand side is a suffix of the other.
    "Y|Wp|oYp|oW;qr;qV;r"sv, "Yp|Wq|pYq|pWp;or;oV;r"sv,
    // An empty rule competes with a complete rule.
    "Y|Wp|oYp|oW;r;rV;"sv, "Yp|Wq|oYq|oWp;r;rV;"sv,
    // Two lists look alike until they end.
    "Y|Wp|oYp|oW;rY|q;rW|q"sv, "Yp|Wq|oYq|oWp;rY|;rW|"sv, "Y|Wp|oYp|oW;rY|r;rW|r"sv,
    // A non-terminal of its own makes the second context.
    "Y|Wp|oV;r;r;Yp|W"sv, "Yp|Wq|oV;r;r;Yq|Wp"sv};
/// Right-hand sides that may then be added to a non-terminal of the pattern, to make the grammar
/// recursive.
constexpr std::array growthForms{"oX"sv,  "Xo"sv, "pX"sv,  "Xp"sv, "(X)"sv,
                                 "(Z)"sv, "oZ"sv, "Xop"sv, "poX"sv};

constexpr std::string_view headSigns = "SABC";

std::string_view signsFor(char role) {
  switch (role) {
    case '(': return "([";
    case 'o':
    case 'u': return "+*,;=-";
    case 'n': return "-*!";
    case 'm': return "*!;";
    case 'k': return "+*";
    default: return "abc";
  }
}

class Sketch {
 public:
  explicit Sketch(Dice& dice) : dice_{dice} {}

  void drawByForms(bool isAmbiguous) {
    hasSigns_ = dice_.oneIn(2);
    bodies_.resize(dice_.pick(std::array<std::size_t, 6>{2, 2, 3, 3, 3, 4}));
    const std::size_t odd = isAmbiguous ? dice_.below(bodies_.size()) : bodies_.size();
    for (std::size_t head = 0; head < bodies_.size(); ++head) {
      const bool isPlain = head + 1 < bodies_.size() && dice_.oneIn(head == 0 ? 2 : 4);
      meanings_.clear();
      define(head, head == odd ? dice_.pick(ambiguousForms)
                   : isPlain   ? dice_.pick(plainForms)
                               : dice_.pick(recursiveForms));
    }
    isFair_ = std::all_of(bodies_.begin() + 1, bodies_.end(),
                          [](const auto& own) { return own.size() > 1; });
  }

  /// Adds from `leastGrowth` to two right-hand sides to the pattern.
  void drawFrom(std::string_view definitions, std::size_t leastGrowth) {
    bodies_.resize(1 + static_cast<std::size_t>(std::ranges::count(definitions, ';')));
    meanings_ = {{'Y', headSigns[1]}, {'W', headSigns[2]}, {'V', headSigns[3]}};
    for (std::size_t head = 0; head < bodies_.size(); ++head) {
      const std::string_view form = definitions.substr(0, definitions.find(';'));
      define(head, form);
      definitions.remove_prefix(std::min(definitions.size(), form.size() + 1));
    }
    for (std::size_t count = leastGrowth + dice_.below(3 - leastGrowth); count > 0; --count) {
      meanings_.clear();
      const std::size_t head = dice_.below(bodies_.size());
      define(head, dice_.pick(growthForms));
    }
  }

  [[nodiscard]] std::optional<Grammar> finish() const {
    constexpr std::size_t mostRules = 8;
    const std::size_t mostTerminals = hasSigns_ ? 6 : 5;
    std::string terminals;
    std::vector<Rule> rules;
    for (std::size_t head = 0; head < bodies_.size(); ++head) {
      for (const std::string& body : bodies_[head]) {
        if (isUgly(body, bodies_[head])) return std::nullopt;
        std::vector<Symbol> symbols;
        for (const char sign : body) symbols.push_back(symbolOf(sign, terminals));
        rules.emplace_back(headOf(head), std::move(symbols));
      }
    }
    const auto emptyRules =
        std::ranges::count_if(rules, [](const Rule& rule) { return rule.rhs().empty(); });
    if (!isFair_ || rules.size() > mostRules || emptyRules > 2 || terminals.size() < 2 ||
        terminals.size() > mostTerminals)
      return std::nullopt;
    return Grammar{headOf(0), std::move(rules)};
  }

 private:
  void define(std::size_t head, std::string_view form) {
    bodies_[head].emplace_back();
    for (const char sign : form) {
      if (sign == '|') {
        bodies_[head].emplace_back();
        continue;
      }
      if (!meanings_.contains(sign)) meanings_.emplace(sign, choose(sign, head));
      bodies_[head].back() += meanings_[sign];
    }
  }

  char choose(char sign, std::size_t head) {
    if (sign == 'X') return headSigns[head];
    if (sign == 'Z') return headSigns[dice_.below(head + 1)];
    if ((sign == 'Y' || sign == 'W') && head + 1 < bodies_.size()) {
      named_ = std::max(named_, head);
      if (named_ + 1 < bodies_.size() && (named_ == head || sign == 'W'))
        return headSigns[++named_];
      return headSigns[head + 1 + dice_.below(named_ - head)];
    }
    if (hasSigns_ && sign == ')')
      return meanings_.contains('(') && meanings_['('] == '[' ? ']' : ')';
    const std::string_view stock = hasSigns_ ? signsFor(sign) : "abcde";
    // A terminal has only one role in a form. A terminal that the grammar does not use yet is
    // preferred.
    const bool mayBeOld = dice_.oneIn(hasSigns_ ? 6 : 3);
    std::string free;
    std::string fresh;
    for (const char terminal : stock) {
      if (std::ranges::any_of(meanings_, [&](const auto& own) { return own.second == terminal; }))
        continue;
      free += terminal;
      if (used_.find(terminal) == std::string::npos) fresh += terminal;
    }
    if (free.empty()) free = stock;
    const bool isFirstPair = sign == '(' && hasSigns_ && used_.find('(') == std::string::npos;
    return (used_ += isFirstPair ? '(' : dice_.pick(mayBeOld || fresh.empty() ? free : fresh))
        .back();
  }

  static bool isUgly(const std::string& body, const std::vector<std::string>& all) {
    const auto stutters = [](char one, char next) {
      return one == next && headSigns.find(one) == std::string_view::npos;
    };
    return std::ranges::count(all, body) > 1 ||
           std::adjacent_find(body.begin(), body.end(), stutters) != body.end() ||
           std::ranges::count(body, '(') != std::ranges::count(body, ')');
  }

  [[nodiscard]] NonTerminalSymbol headOf(std::size_t head) const {
    const std::string_view names = !hasSigns_ ? headSigns : bodies_.size() == 2 ? "ST" : "SETF";
    return NonTerminalSymbol{std::string(1, names[head])};
  }

  /// Letters are renamed a, b, c… in order of first appearance. `terminals` records that order. The
  /// letter e is not used, because some courses write it for the empty word.
  [[nodiscard]] Symbol symbolOf(char sign, std::string& terminals) const {
    if (headSigns.find(sign) != std::string_view::npos) return headOf(headSigns.find(sign));
    if (terminals.find(sign) == std::string::npos) terminals += sign;
    const auto isLetter = [](char terminal) { return terminal >= 'a' && terminal <= 'z'; };
    const auto rank =
        std::count_if(terminals.begin(), std::ranges::find(terminals, sign), isLetter);
    return TerminalSymbol{std::string(1, isLetter(sign) ? "abcdf"[rank] : sign)};
  }

  Dice& dice_;
  /// Whether operators and brackets are written as such, instead of as letters.
  bool hasSigns_ = false;
  /// False if some non-terminal is only an abbreviation for a single right-hand side.
  bool isFair_ = true;
  std::vector<std::vector<std::string>> bodies_;
  /// The symbol that each character of the current form represents.
  std::map<char, char> meanings_;
  /// The terminals used so far, and the last non-terminal that a rule has referred to.
  std::string used_;
  std::size_t named_ = 0;
};

}  // namespace

std::optional<Grammar> sketchGrammar(ExerciseClass ofClass, Dice& dice) {
  Sketch sketch{dice};
  if (ofClass == ExerciseClass::LR1) {
    sketch.drawFrom(dice.pick(notLALRForms), 0);  // Some of these are already recursive.
  } else if (ofClass == ExerciseClass::LALR && dice.oneIn(20)) {
    // These forms succeed far more often than the others.
    sketch.drawFrom(dice.pick(notSLRForms), 1);
  } else {
    sketch.drawByForms(ofClass == ExerciseClass::Ambiguous);
  }
  return sketch.finish();
}

}  // namespace slr::detail
