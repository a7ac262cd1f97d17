#pragma once

// The document model. A page describes its content by adding blocks to a Document, and cannot query
// the Document. Each output format is a subclass of Document and knows nothing about grammars. A
// block that is expensive to build holds a function, which is never called by a format that omits
// the block.

#include <functional>
#include <optional>

#include "report/model/text.hpp"

namespace slr::report {

struct Heading {
  /// 1 for the title, 2 for a section, 3 for a subsection.
  int level;
  Text text;
  /// The names that links use to refer to this heading.
  std::vector<std::string> anchors{};
  /// Whether the heading starts a new page when the document is printed.
  bool startsPage = false;
};

struct Paragraph {
  Text text;
};

/// Lines in a fixed-width font.
struct Listing {
  std::vector<Text> lines;
};

/// A listing of which only the first lines are shown, unless the reader can ask for the others.
struct LongListing {
  std::size_t size;
  std::size_t mostShown;
  std::function<Text(std::size_t)> line;
  /// Says how many lines are left out, if some are.
  Text remainder;

  [[nodiscard]] Listing start() const {
    Listing listing;
    for (std::size_t index = 0; index < std::min(size, mostShown); ++index)
      listing.lines.push_back(line(index));
    if (size > mostShown) listing.lines.push_back(remainder);
    return listing;
  }
};

/// Blocks that only repeat the grammar. A format that is shown beside the grammar omits them.
struct Recap {
  std::function<void()> addBlocks;
};

/// The contents of a file. The plain text format writes them byte for byte.
struct Source {
  std::string text;
};

/// New contents for the grammar file. A format that can edit the file offers to apply them.
struct Revision {
  struct File {
    std::string text;
    /// Whether the file was rewritten from scratch. It is then in the course notation, whatever the
    /// extension of the old file.
    bool isNew;
    /// Set for the grammar of an exercise, whose words replace the current ones.
    std::optional<std::vector<std::string>> words{};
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
  /// Terms joined by `=`. A line may break between two terms.
  using Equation = std::vector<Text>;

  struct Card {
    std::vector<Equation> headings;
    std::vector<Text> entries{};

    /// Returns the card as a listing, with the entries indented under the headings.
    [[nodiscard]] Listing listing() const {
      Listing all;
      for (const Equation& heading : headings) all.lines.push_back(join(heading, " = "));
      for (const Text& entry : entries) all.lines.push_back(Text{"    "} + entry);
      return all;
    }
  };
  using Make = std::function<Card()>;
  using Visit = std::function<void(const Make&)>;

  /// Calls the visitor once for each card, with a function that builds the card.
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
  /// Whether this is a parsing table. A parsing table that is too wide is split into bands; in any
  /// other table, the text of the cells is wrapped.
  bool isGrid = false;
  std::vector<Group> groups{};
  /// Whether the table only illustrates the preceding text and is not a result in itself.
  bool isAside = false;
  /// Adds to a document the explanation of one cell of a grid. Cells of the first column have no
  /// explanation.
  std::function<void(Document&, std::size_t row, std::size_t column)> explainCell{};
};

/// A grid with too many columns for a page.
struct WideGrid {
  Table table;
  /// Adds blocks that list the same content row by row.
  std::function<void()> listRows;
};

inline Table tableOf(Row header, std::vector<Row> rows) {
  const std::size_t count = rows.size();
  return {std::move(header), count,
          [all = std::move(rows)](std::size_t index) { return all[index]; }};
}

/// A place for a student to write an answer in.
struct AnswerSpace {
  enum class Shape {
    Lines,  ///< One line for each label.
    Boxes,  ///< Several lines for each label.
    Grid,   ///< One row under `header` for each label.
    Area,
  };

  Shape shape;
  /// The number of the question. It is empty for the student's name and id.
  std::string question{};
  /// How to type the answer.
  Text help{};
  std::vector<std::string> header{};
  /// In a grid, they fill the first column, or are all empty.
  std::vector<std::string> labels{};
  /// Whether the answer may need more or fewer rows than there are.
  bool isOpenEnded = false;
  std::vector<std::string> choices{};

  [[nodiscard]] bool hasLabels() const { return !labels.empty() && !labels.front().empty(); }
};

/// Trees side by side. A node's children are in the order of `nodes`.
struct Forest {
  static constexpr std::size_t noParent = SIZE_MAX;
  struct Node {
    std::string label;
    bool isNonTerminal = false;
    std::size_t parent = noParent;
    /// The step of a Replay at which the node appears.
    std::size_t step = 0;
  };

  std::vector<Node> nodes;
  /// Either empty, or one caption for each tree.
  std::vector<Text> captions{};
};

/// An automaton, or a part of one.
struct Diagram {
  struct State {
    int number;
    std::vector<std::string> lines;
    bool accepts = false;
    bool hasConflict = false;
    /// Whether the diagram is drawn around this state.
    bool isFocus = false;
    /// In the automaton of items, the item that this state represents. `lines` is then empty.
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
  /// Describes which part of the automaton is shown, if the diagram does not show all of it.
  std::string caption;
};

/// The trace of a parse. A format that can animate the trace does so on the document's grid and
/// diagram.
struct Replay {
  struct Cell {
    std::size_t row;
    std::size_t column;
  };
  struct Step {
    /// The cell of the grid that this step reads.
    std::optional<Cell> cell;
    std::optional<int> state;
  };

  /// One row for each step. Its last three columns are the stack, the input and the action.
  Table table;
  std::vector<Step> steps;
  Forest forest;
  /// Whether the parse stops at an error. There is then no complete tree, only `forest`.
  bool endsInError = false;
  /// Adds the grid and the diagram, for a format that shows them with the player.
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
  virtual void add(const LongListing& listing) { add(listing.start()); }
  virtual void add(const Recap& recap) { recap.addBlocks(); }
  virtual void add(const Cards& cards) {
    cards.forEach([this](const Cards::Make& make) { add(make().listing()); });
  }
  /// A format that is not made to be printed or filled in leaves room only for the student's name.
  virtual void add(const AnswerSpace& space) {
    if (!space.question.empty()) return;
    for (const std::string& label : space.labels)
      add(Paragraph{label + " " + std::string(40, '.')});
  }
  virtual void add(const Revision& /*revision*/) {}
  virtual void add(const WideGrid& grid) { grid.listRows(); }
  virtual void add(const Replay& replay) { add(replay.table); }
  /// Ends the document. Throws Error if the format can show none of what was added.
  virtual void finish() {}
};

}  // namespace slr::report
