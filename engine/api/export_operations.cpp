#include "api/operations.hpp"
#include "api/proof_questions.hpp"
#include "core/characters.hpp"
#include "core/spelling.hpp"
#include "documents/rulebook.hpp"
#include "export/latex.hpp"
#include "export/writer.hpp"

#include <algorithm>

namespace lambdam::api {
namespace {

// A figure takes nothing but objects and known names from a request, so it is safe in LaTeX.

Object figureObject(const std::string& source) {
  Object object = parse(source).object;
  settleSpellings(object);
  return object;
}

Arrow arrowFor(const std::string& sign) {
  for (const Relation relation : allOf<Relation>())
    for (const bool backward : {false, true})
      for (const bool starred : {false, true})
        if (signOf({relation, backward, starred}) == sign) return {relation, backward, starred};
  Request::refuse("arrow", "must be one of → ← ⇝ ⇜ ≃ =, perhaps followed by *");
}

ChainStep readChainStep(const Request& fields) {
  ChainStep step{arrowFor(fields.text("arrow")), {}, {}};
  std::string_view labels = fields.has("label") ? std::string_view(fields.text("label")) : "";
  while (!labels.empty()) {
    const std::string_view name = labels.substr(0, labels.find(','));
    std::optional<Label> label = fromName<Rule>(name);
    if (!label) label = fromName<Axiom>(name);
    if (!label && fields.rulebook() && fields.rulebook()->ruleNamed(name) != nullptr)
      label = ownRuleCalled(name);
    if (!label) Request::refuse("label", "must be empty, or name rules or axioms");
    if (!has(step.labels, *label)) step.labels.push_back(*label);
    labels.remove_prefix(std::min(name.size() + 1, labels.size()));
  }
  step.object = figureObject(fields.text("text"));
  return step;
}

/// Gives the chain to `begin` and `add` as it is read.
template <class Begin, class Add>
void readChain(Request& request, const Json& json, Begin begin, Add add) {
  const Request fields(request, "chain", json, {"start", "steps"});
  begin(figureObject(fields.text("start")));
  for (const Json& step : fields.list("steps", "an array"))
    add(readChainStep(Request(request, "steps", step, {"arrow", "label", "text"})));
}

Ladder readLadder(Request& request) {
  const Request fields(request, "ladder", request.raw("ladder"), {"left", "right", "rungs"});
  Ladder ladder;
  std::size_t kept = 0;
  for (Chain* side : {&ladder.left, &ladder.right})
    readChain(
        request, fields.raw(side == &ladder.left ? "left" : "right"),
        [&](Object start) { side->start = std::move(start); },
        [&](ChainStep step) {
          kept += step.object.size();
          if (kept > limits::keptNodes) refuseSize(limits::keptNodes);
          side->steps.push_back(std::move(step));
        });
  for (const Json& entry : fields.list("rungs", "an array")) {
    const Request rungFields(request, "rungs", entry, {"theory", "related"});
    Rung& rung = ladder.rungs.emplace_back();
    if (!rungFields.text("theory").empty()) rung.theory = rungFields.choice<Theory>("theory");
    rung.isRelated = rungFields.flag("related");
  }
  return ladder;
}

void readOpenedFolds(Request& request, Abbreviator& names) {
  if (!request.has("opened")) return;
  for (const Json& entry : request.list("opened", "an array")) {
    const Request fields(request, "opened", entry, {"text", "node"});
    names.openAt(fields.text("text"), readNode(fields.raw("node"), "opened"));
  }
}

/// Opens the folds round the nodes that the request marks in a line of its chain.
void openMarked(const Request& request, Abbreviator* names, std::size_t line,
                const Object& object) {
  if (names == nullptr || !request.has("marked")) return;
  const Json& lines = request.list("marked", "an array");
  if (line >= lines.size()) return;
  if (!lines[line].is_array()) Request::refuse("marked", "must have an array for each line");
  const std::string text = print(object);
  for (const Json& node : lines[line]) names->openAround(text, readNode(node, "marked"));
}

std::string readLink(const Request& request) {
  if (!request.has("link")) return {};
  const std::string& link = request.text("link");
  // A line break would end the comment.
  if (some(link, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }))
    Request::refuse("link", "must be one line, without control characters");
  return link;
}

/// Judges the lines of "chain" as `check` would those of a text.
Proofs proveChain(Request& request) {
  std::vector<CheckedLine> lines;
  std::vector<Link> links;
  std::size_t kept = 0;
  const auto keep = [&](Link link, Object object) {
    kept += object.size();
    if (kept > mostProofNodes) refuseSize(mostProofNodes);
    for (const Label label : link.labels)
      if (std::holds_alternative<const RuleRow*>(label)) refuseOwnRules();
    links.push_back(link);
    lines.push_back({{}, std::move(link), {}, std::move(object), {}});
  };
  Request::blaming("chain", [&] {
    readChain(
        request, request.raw("chain"), [&](Object start) { keep({}, std::move(start)); },
        [&](ChainStep step) { keep({step.arrow, step.labels}, std::move(step.object)); });
  });
  CheckOptions options;
  options.theory = request.choiceIfAny<Theory>("theory");
  const std::vector<Claim> claims = claimsOf(links, options);
  Budget budget(work::chain, request.progress());
  for (std::size_t at = 1; at < lines.size(); ++at) {
    const bool isBackward = claims[at].arrow.backward;
    lines[at].finding = checkLine(claims[at], *lines[isBackward ? at : at - 1].object,
                                  *lines[isBackward ? at - 1 : at].object, budget);
  }
  return proveLines(lines, request.progress());
}

std::string exportToCoq(Request& request) {
  const auto of = request.choiceIfAny<Provable>("of").value_or(Provable::Check);
  CoqOptions options = readCoqOptions(request, of);
  options.link = readLink(request);
  if (options.part == CoqPart::Definitions) return coqText({}, options);
  if (request.has("of") == request.has("chain"))
    Request::refuse("of", "or \"chain\" must be given for Coq, and not both");
  const Proofs proofs = request.has("of") ? prove(request, of) : proveChain(request);
  requireTheorems(proofs);
  return coqText(proofs.theorems, options);
}

std::string exportFigure(Request& request) {
  const auto writer = writerFor({request.choice<Format>("format"), request.flag("standalone")});
  if (const std::string link = readLink(request); !link.empty()) writer->remark(link);
  if (request.has("chain") == request.has("ladder"))
    Request::refuse("chain", "or \"ladder\" must be given, and not both");
  Abbreviator* names = nullptr;
  if (request.has("namesFrom")) {
    Request::blaming("namesFrom", [&] { names = &writer->foldWith(request.text("namesFrom")); });
    readOpenedFolds(request, *names);
  }
  if (request.has("ladder")) {
    writer->write(Request::blaming("ladder", [&] { return readLadder(request); }));
  } else {
    Request::blaming("chain", [&] {
      std::size_t line = 0;
      readChain(
          request, request.raw("chain"),
          [&](const Object& start) {
            openMarked(request, names, line++, start);
            writer->begin(start);
          },
          [&](const ChainStep& step) {
            openMarked(request, names, line++, step.object);
            writer->add(step);
          });
    });
    writer->end();
  }
  return writer->finish();
}

Json answerExport(Request& request, Response&) {
  Json response;
  response["text"] = wantsCoq(request) ? exportToCoq(request) : exportFigure(request);
  return response;
}

Json answerLatex(Request& request, Response&) {
  const std::string& text = request.text("text");
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const Character character = characterAt(text, at);
    appendCharacter(plain, plainCharacter(character.code));
    at += std::max(character.bytes, 1U);
  }
  return {{"text", latexOfPrinted(plain)}};
}

} // namespace

std::vector<Operation> exportOperations() {
  return {{"export",
           answerExport,
           {"format", "standalone", "link", "chain", "ladder", "namesFrom", "opened", "marked",
            // For Coq, with those of the operations that it can be "of".
            "of", "part", "name", "left", "right", "source", "theory", "system", "eta", "strategy",
            "choices", "maxSteps", "maxSize", "exercise"}},
          {"latex", answerLatex, {"text"}}};
}

} // namespace lambdam::api
