#include "report/formats/form_document.hpp"

#include "papers/answers/answer_sheet.hpp"
#include "report/formats/html_document.hpp"
#include "wording/paper.hpp"

namespace slr::report {
namespace {

// The build turns each of these files into a string literal.
constexpr std::string_view formStyleSheet =
#include "form.css.inc"
    ;
constexpr std::string_view formScript =
#include "form.js.inc"
    ;

/// A phone must not correct or capitalise grammar symbols.
constexpr std::string_view asTyped =
    "autocomplete=off autocapitalize=off autocorrect=off spellcheck=false";

class FormDocument final : public HtmlDocument {
 public:
  FormDocument(Output& output, const RenderOptions& options, FormIdentity identity)
      : HtmlDocument{output, options, formStyleSheet}, identity_{std::move(identity)} {}

  using HtmlDocument::add;
  void add(const AnswerSpace& space) override {
    using enum AnswerSpace::Shape;
    if (space.question.empty()) return writeNameFields(space);
    output().print(R"(<fieldset data-question="{}" data-shape={} aria-label="{}"{}>)",
                   space.question,
                   space.shape == Grid   ? "grid"
                   : space.shape == Area ? "lines"
                                         : "named",
                   words(say::questionColumn()) + " " + space.question,
                   space.isOpenEnded ? " data-grows" : "");
    if (space.choices.empty()) output() << "<p class=faint>" << htmlOf(space.help) << "</p>\n";
    if (space.shape == Grid)
      writeGrid(space);
    else if (space.shape == Area)
      output().print("<div data-row><textarea rows=5 aria-label=\"{}\" {}></textarea></div>\n",
                     words(say::answerColumn()), asTyped);
    else
      writeNamedFields(space);
    if (space.isOpenEnded)
      output() << "<button type=button data-add>" << words(say::addRow()) << "</button>\n";
    output() << "</fieldset>\n";
  }

  void finish() override {
    output().print(
        R"(<footer id="{}" data-key="{}" data-title="{}" data-code="{}" data-id="{}" data-name="{}")",
        papers::formElementId, papers::answerFileKey, attribute(options().title),
        identity_.paperCode, attribute(identity_.studentId), attribute(identity_.studentName));
    for (const auto& [name, phrase] : {std::pair{"unsaved", &say::formIsUnsaved},
                                       {"unkept", &say::formIsNotKept},
                                       {"saved", &say::formIsSaved},
                                       {"loaded", &say::formIsLoaded},
                                       {"nameless", &say::formNeedsName},
                                       {"unreadable", &say::formCannotLoad},
                                       {"foreign", &say::formIsOfOther},
                                       {"replace", &say::formWillBeReplaced},
                                       {"erase", &say::formWillBeErased}})
      output().print(" data-{}=\"{}\"", name, words((*phrase)()));
    output().print(
        ">\n<button type=button id=save>{}</button>\n<button type=button id=load>{}</button>\n"
        "<button type=button id=erase>{}</button>\n<input type=file id=file hidden>\n"
        "<p role=status id=status>{}</p>\n</footer>\n<script>\n{}</script>\n",
        words(say::saveAnswers()), words(say::loadAnswers()), words(say::eraseAnswers()),
        words(say::formNeedsScript()), formScript);
    HtmlDocument::finish();
  }

 private:
  static std::string attribute(std::string_view text) { return escapeXml(visible(text)); }
  [[nodiscard]] std::string words(const Message& message) const {
    return attribute(message.text(options().voice.language()));
  }

  /// An open-ended answer starts with the same rows for every grammar, so that they do not reveal
  /// its size.
  static std::span<const std::string> firstLabelsOf(const AnswerSpace& space) {
    constexpr std::size_t firstRows = 4;
    return std::span{space.labels}.first(space.isOpenEnded ? firstRows : space.labels.size());
  }

  void writeNameFields(const AnswerSpace& space) {
    output().print(
        "<div class=lines>\n<label><span>{}</span><input id=name autocomplete=name></label>\n"
        "<label><span>{}</span><input id=id {}></label>\n</div>\n",
        attribute(space.labels.at(0)), attribute(space.labels.at(1)), asTyped);
  }

  void writeNamedFields(const AnswerSpace& space) {
    const bool isBoxed = space.shape == AnswerSpace::Shape::Boxes;
    std::string field = fmt::format(
        fmt::runtime(isBoxed ? "<textarea rows=4 {}></textarea>" : "<input {}>"), asTyped);
    if (!space.choices.empty()) {
      field = "<select><option></option>";
      for (const std::string& choice : space.choices)
        field += "<option>" + attribute(choice) + "</option>";
      field += "</select>";
    }
    output() << (isBoxed ? "<div class=boxes>\n" : "<div class=lines>\n");
    for (const std::string& label : firstLabelsOf(space))
      output().print("<label data-row><span data-label>{}</span>{}</label>\n", attribute(label),
                     field);
    output() << "</div>\n";
  }

  void writeGrid(const AnswerSpace& space) {
    const bool hasLabels = space.hasLabels();
    // The cells of a trace and of an LL(1) table hold more than those of an LR table.
    output() << "<div class=grid><table" << (hasLabels && space.isOpenEnded ? "" : " class=wide")
             << ">\n<thead><tr>";
    for (const std::string& title : space.header)
      output() << "<th scope=col>" << attribute(title) << "</th>";
    output() << "\n<tbody>\n";
    for (const std::string& label : firstLabelsOf(space)) {
      output() << "<tr data-row>";
      if (hasLabels) output() << "<th scope=row data-label>" << attribute(label) << "</th>";
      for (std::size_t column = hasLabels ? 1 : 0; column < space.header.size(); ++column)
        output().print("<td><input {}></td>", asTyped);
      output() << "</tr>\n";
    }
    output() << "</table></div>\n";
  }

  FormIdentity identity_;
};

}  // namespace

std::unique_ptr<Document> formDocument(Output& output, const RenderOptions& options,
                                       FormIdentity identity) {
  return std::make_unique<FormDocument>(output, options, std::move(identity));
}

}  // namespace slr::report
