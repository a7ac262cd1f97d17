#pragma once

// The results of `practise`, as ../src/engine/results.ts describes them.

#include "papers/answers/question_marker.hpp"
#include "report/json/json.hpp"
#include "report/model/text.hpp"

namespace slr::web {

/// The grammars, the questions and the places for their answers.
report::Json jsonOfForm(const papers::Paper& paper, const report::Voice& voice);

/// A paper as a text that needs no other file, and the text of each of its grammars.
report::Json jsonOfSource(const papers::Paper& paper);

/// The marks of one question. Each mistake names the row of the answer file that it is about.
report::Json jsonOfMarks(const papers::Paper& paper, papers::QuestionId id,
                         const papers::AnswerSheet& sheet, const papers::QuestionMarks& marks,
                         const report::Voice& voice);

}  // namespace slr::web
