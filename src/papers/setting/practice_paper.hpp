#pragma once

#include "papers/paper.hpp"

namespace slr::papers {

/// A paper with one exercise, which has every kind of question that suits the grammar. A question
/// that takes a word is about `word` if it can be, and otherwise about a word that slr chooses.
/// It stops after `mostQuestions` questions, because the last ones can take seconds to find.
Paper practicePaperFor(const GrammarFile& file, Method method, bool resolves,
                       const std::optional<Word>& word, std::size_t mostQuestions = SIZE_MAX);

}  // namespace slr::papers
