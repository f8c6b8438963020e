#include "reduction/translation.hpp"

#include "core/calculus.hpp"
#include "core/error.hpp"
#include "core/printer.hpp"
#include "reduction/combinators.hpp"
#include "reduction/de_bruijn.hpp"
#include "reduction/translate.hpp"

namespace lambdam {
namespace {

[[noreturn]] void refuseControl(const Object& source, const char* toWhat) {
  const Index node = firstControl(source).value_or(0);
  throw wrongCalculus(excerpt(source, node) + " is " + describeKind(source.kind(node)) +
                          ", and only a λ-term is translated to " + toWhat + ".",
                      "Translate it to cps-name or cps-value first.");
}

Prose noteOn(const Translation& translation, Target target) {
  constexpr std::size_t mostListed = 3;
  const std::vector<Respelling>& all = translation.respellings;
  const bool isOfNames = target != Target::Combinators;
  Prose note;
  const auto say = [&](const Prose& sentence) { note += note.empty() ? sentence : " " + sentence; };
  if (translation.isOfProjection)
    say("This translates the projection, in which each explicit operator is carried out.");
  for (std::size_t at = 0; at < std::min(all.size(), mostListed); ++at)
    say((isOfNames ? "The free name " : "The term's own free variable ") +
        maths(spelling(all[at].from)) + " is written " + maths(spelling(all[at].to)) +
        (isOfNames ? ", to tell it from the free variable." : ", to tell it from the combinator."));
  if (all.size() > mostListed) say("Other names are respelt in the same way.");
  return note;
}

} // namespace

std::optional<Index> firstControl(const Object& object) {
  return foreignNode(Syntax::LambdaEs, object);
}

Translation translate(const Object& source, Target target, Index firstIndex) {
  Translation made;
  made.isOfProjection = foreignNode(Syntax::LambdaMu, source).has_value();
  const Object projection = made.isOfProjection ? project(source) : Object();
  const Object& object = made.isOfProjection ? projection : source;
  switch (target) {
  case Target::DeBruijn:
    if (firstControl(object)) refuseControl(source, "de Bruijn indices");
    made.text = toDeBruijn(object, firstIndex);
    break;
  case Target::Combinators:
    if (firstControl(object)) refuseControl(source, "S, K and I");
    made.object = toCombinators(object);
    made.respellings = clashingVariables(object);
    break;
  case Target::CpsByName:
  case Target::CpsByValue:
    made.object = toCps(object, target == Target::CpsByName ? Passing::ByName : Passing::ByValue);
    made.respellings = clashingNames(object);
  }
  made.note = noteOn(made, target);
  return made;
}

} // namespace lambdam
