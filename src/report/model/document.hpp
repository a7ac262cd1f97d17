#pragma once

// The document model. A page says what there is by adding blocks to a Document, and can ask it
// nothing; each format is a subclass of Document, and knows no grammar. A block that is costly to
// make holds a function, which a format that leaves it out never calls.

#include <functional>
#include <optional>

#include "report/model/text.hpp"

namespace slr::report {

struct Heading {
  /// 1 for the title, 2 for a section, 3 for a part of one.
  int level;
  Text text;
  /// The names by which links lead to it.
  std::vector<std::string> anchors{};
  /// On paper.
  bool startsPage = false;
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

/// A new text for the grammar's file, which a format that can edit it offers to put in its place.
struct Revision {
  struct File {
    std::string text;
    /// It is written afresh in the course's notation, whatever the old file's name says.
    bool isNew;
  };

  Text label;
  std::function<File()> file;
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

/// Many short listings, such as item sets, which a format may set side by side.
struct Cards {
  /// Terms that are equal. A line may break between two.
  using Equation = std::vector<Text>;

  struct Card {
    std::vector<Equation> headings;
    std::vector<Text> entries{};

    /// With the entries indented under the headings.
    [[nodiscard]] Listing listing() const {
      Listing all;
      for (const Equation& heading : headings) all.lines.push_back(join(heading, " = "));
      for (const Text& entry : entries) all.lines.push_back(Text{"    "} + entry);
      return all;
    }
  };
  using Make = std::function<Card()>;
  using Visit = std::function<void(const Make&)>;

  /// Hands over, for each card in turn, the means to make it.
  std::function<void(const Visit&)> forEach;
};

class Document;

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
  /// It illustrates the text before it, and is no result by itself.
  bool isAside = false;
  /// Adds to a document why a cell of a grid holds what it holds. The first column has no reason.
  std::function<void(Document&, std::size_t row, std::size_t column)> explainCell{};
};

/// A grid with too many columns for a page.
struct WideGrid {
  Table table;
  /// Adds blocks that say the same, row by row.
  std::function<void()> listRows;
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
    /// The item that it is, in the automaton of items. It then has no lines.
    std::string item{};

    [[nodiscard]] std::string title() const {
      return item.empty() ? "I" + std::to_string(number) : item;
    }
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
  struct Cell {
    std::size_t row;
    std::size_t column;
  };
  struct Step {
    /// The grid's cell that is read.
    std::optional<Cell> cell;
    std::optional<int> state;
  };

  /// One row for each step. Its last three columns are the stack, the input and the action.
  Table table;
  std::vector<Step> steps;
  Forest forest;
  /// The parse stops short, so `forest` is all the tree that there is.
  bool endsInError = false;
  /// Adds that grid and that diagram, for a format that keeps them with the player.
  std::function<void(Document&)> addBackdrop{};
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
  virtual void add(const Cards& cards) {
    cards.forEach([this](const Cards::Make& make) { add(make().listing()); });
  }
  virtual void add(const Revision& /*revision*/) {}
  virtual void add(const WideGrid& grid) { grid.listRows(); }
  virtual void add(const Replay& replay) { add(replay.table); }
  /// Ends the document. Throws Error if the format can show none of what was added.
  virtual void finish() {}
};

}  // namespace slr::report
