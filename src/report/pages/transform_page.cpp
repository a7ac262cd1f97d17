#include "report/pages/transform_page.hpp"

#include "report/json/object_writer.hpp"

namespace slr::report {

void writePage(const Page& page, const TransformResult& result) {
  page.document().add(Source{result.text});
  if (!result.differs) return;
  page.document().add(Revision{page.words(say::applyRewrite), [&] {
                                 return Revision::File{result.text, true};
                               }});
}

void writeJson(Output& output, const Subject& /*subject*/, const TransformResult& result) {
  ObjectWriter object{output};
  addRules(object, result.grammar);
  object.field("text", result.text);
  object.field("ll1", result.isLL1);
  object.close();
}

}  // namespace slr::report
