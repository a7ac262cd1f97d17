#pragma once

// The document model. A page says what there is by adding blocks to a Document, and knows no
// format; each format is a subclass of Document, and knows no grammar.

#include <functional>
#include <optional>

#include "report/model/text.hpp"

namespace slr::report {

struct Heading {
  /// 1 for the title, 2 for a section, 3 for a part of one.
  int level;
  Text text;
};

struct Paragraph {
  Text text;
};

/// Lines in a fixed-width font.
struct Listing {
  std::vector<Text> lines;
};

/// The text of a file, which plain text gives byte for byte.
struct Source {
  std::string text;
};

inline Listing listingOf(std::string_view text) {
  Listing listing;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    listing.lines.push_back(code(line));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
  return listing;
}

using Row = std::vector<Text>;

struct Table {
  /// A title over the columns from `firstColumn` up to the next group.
  struct Group {
    Text title;
    std::size_t firstColumn;
  };

  Row header;
  std::size_t rowCount = 0;
  /// Rows are made on demand, since a parsing table can have millions of cells.
  std::function<Row(std::size_t)> row;
  /// A parsing table. If it is too wide it is cut into bands, where another's cells are wrapped.
  bool isGrid = false;
  std::vector<Group> groups{};
};

inline Table tableOf(Row header, std::vector<Row> rows) {
  const std::size_t count = rows.size();
  return {std::move(header), count,
          [all = std::move(rows)](std::size_t index) { return all[index]; }};
}

/// Trees side by side. A node's children are in the order of `nodes`.
struct Forest {
  static constexpr std::size_t noParent = SIZE_MAX;
  struct Node {
    std::string label;
    bool isNonTerminal = false;
    std::size_t parent = noParent;
    /// The step of a Replay from which it is there.
    std::size_t step = 0;
  };

  std::vector<Node> nodes;
  /// None, or one for each tree.
  std::vector<Text> captions{};
};

/// An automaton, or a part of one.
struct Diagram {
  struct State {
    int number;
    std::vector<std::string> lines;
    bool accepts = false;
    bool hasConflict = false;
  };
  struct Edge {
    int from;
    int to;
    std::string label;
  };

  std::vector<State> states;
  std::vector<Edge> edges;
  /// Says which part it is, if it is not the whole.
  std::string caption;
};

/// The trace of a parse. A format that can play it does so on the document's grid and diagram.
struct Replay {
  struct Step {
    /// The row and column of the grid's cell that is read.
    std::optional<std::pair<std::size_t, std::size_t>> cell;
    std::optional<int> state;
  };

  /// One row for each step. Its last three columns are the stack, the input and the action.
  Table table;
  std::vector<Step> steps;
  Forest forest;
};

class Document {
 public:
  virtual ~Document() = default;

  virtual void add(const Heading& heading) = 0;
  virtual void add(const Paragraph& paragraph) = 0;
  virtual void add(const Listing& listing) = 0;
  virtual void add(const Table& table) = 0;
  virtual void add(const Forest& forest) = 0;
  virtual void add(const Diagram& diagram) = 0;
  virtual void add(const Source& source) { add(listingOf(source.text)); }
  virtual void add(const Replay& replay) { add(replay.table); }
  /// Ends the document. Throws Error if the format can show none of what was added.
  virtual void finish() {}

  /// If not, a page need not make a Diagram.
  [[nodiscard]] virtual bool drawsDiagrams() const { return false; }
  /// If so, a page gives a grid of any size as a Table.
  [[nodiscard]] virtual bool takesOnlyTables() const { return false; }
  /// If so, a page need give nothing but Forests and Diagrams.
  [[nodiscard]] virtual bool takesOnlyPictures() const { return false; }
};

}  // namespace slr::report
