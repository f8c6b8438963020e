#include "api/translation_questions.hpp"
#include "cli/reporters.hpp"
#include "core/church.hpp"
#include "export/typing_figure.hpp"
#include "naming/naming.hpp"
#include "reduction/measure.hpp"
#include "reduction/translate.hpp"

namespace lambdam::cli {

void writeResult(Job& job, const Object& object) {
  job.writer.begin(object);
  job.writer.end();
  const Prose name = nameResult(object, job.request.text("source")).words;
  if (!name.empty()) job.writer.remark(name);
}

Outcome reportParse(Job& job) {
  // Whoever typed a name is not told it again; an encoding may be news.
  const Object object = job.request.object("source");
  if (numeralAt(object) || booleanAt(object))
    writeResult(job, object);
  else
    job.writer.write(Chain{object});
  return Outcome::Yes;
}

Outcome reportExpansion(Job& job) {
  job.writer.write(Chain{expand(job.request.object("source"))});
  return Outcome::Yes;
}

Outcome reportProjection(Job& job) {
  job.writer.write(Chain{project(job.request.object("source"))});
  return Outcome::Yes;
}

Outcome reportTranslation(Job& job) {
  const Translation made = api::translateSource(job.request);
  if (made.object) {
    job.writer.write(Chain{*made.object});
    if (!made.note.empty()) job.writer.remark(made.note);
    return Outcome::Yes;
  }
  if (!job.isText())
    throw Error(ErrorCode::BadRequest,
                "De Bruijn indices are printed as text only. Leave out --format.");
  job.lines = made.text + "\n" + (made.note.empty() ? "" : "-- " + made.note.text() + "\n");
  return Outcome::Yes;
}

Outcome reportMeasure(Job& job) {
  job.lines = requireMeasure(job.request.object("source")) + "\n";
  return Outcome::Yes;
}

Outcome reportType(Job& job) {
  const Object object = job.request.object("source");
  const std::variant<Typing, Clash> outcome = inferTypes(object);
  if (const Clash* clash = std::get_if<Clash>(&outcome)) {
    if (!job.isText()) job.writer.write(Chain{object});
    job.writer.explain("not typable: " + explainClash(object, *clash).whole);
    return Outcome::No;
  }
  const auto& typing = std::get<Typing>(outcome);
  job.lines = job.isText() ? typingText(object, typing, job.request.flag("derive"))
                           : derivationLatex(object, typing, job.query.layout.isStandalone);
  return Outcome::Yes;
}

} // namespace lambdam::cli
