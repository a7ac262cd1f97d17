#pragma once

// The parts of a paper that all its documents share.

#include "papers/paper.hpp"
#include "report/pages/page.hpp"

namespace slr::report {

Text titleOf(const papers::Paper& paper, const Voice& voice);
/// `1.5`, or `1,5` in French.
Text pointsIn(const Voice& voice, double points);

/// The paragraphs of a teacher's text, which blank lines separate.
std::vector<Text> paragraphsOf(std::string_view text);
void writeParagraphs(Document& document, std::string_view text);

/// The exercise must have a grammar.
Subject subjectOf(const papers::PaperExercise& exercise);
/// The precedence declarations, and how conflicts are resolved.
std::vector<Text> conventionsOf(const Subject& subject, const papers::PaperExercise& exercise,
                                const Voice& voice);
/// Writes the teacher's introduction and the grammar.
void writeIntroduction(Document& document, const Voice& voice,
                       const papers::PaperExercise& exercise);
/// The paragraphs that ask a question.
std::vector<Text> statementOf(const papers::PaperExercise& exercise,
                              const papers::PaperQuestion& question, const Voice& voice);

}  // namespace slr::report
