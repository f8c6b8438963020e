#include "core/printer.hpp"
#include "core/words.hpp"
#include "kinds/samples.hpp"
#include "kinds/table.hpp"
#include "typing/written_type.hpp"

namespace lambdam {
namespace {

/// A word that a programmer means as one particular type; else empty.
std::string particularIn(const WrittenType& type) {
  constexpr std::array known{"int",    "integer", "nat",  "bool", "boolean", "char", "string",
                             "double", "float",   "real", "unit", "number",  "ℕ",    "ℤ"};
  for (const std::string& letter : type.letters)
    if (some(known, [&](std::string_view word) { return isSameName(letter, word); })) return letter;
  return {};
}

/// The principal type of a term, in any letters; or that it has none.
class TypeQuestion final : public Question {
public:
  explicit TypeQuestion(const Brief& brief)
      : Question(brief.setting), term_(give(brief, SheetField::Start, "Term").object) {
    const Place& place = brief.written[SheetField::Start]->place;
    if (isCommand(term_.kind(0))) refuseAt(place, "A command has no type. Give a term.");
    if (some(term_.nodes(), [](const Node& node) { return node.use.isFree(); }))
      brief.setting.warn({"This term is not closed. What is free in it may have any type that "
                          "suits, and is no part of the answer.",
                          place});
  }

  Prose terms() const override {
    return "Give its principal type, in any letters. If it has no type, answer none.";
  }

  Cell mark(Reply& reply) const override {
    if (isTheTerm(reply, {})) return graded(Grade::Unfinished, "This is the term. Give its type.");
    const std::optional<WrittenType> given = typeIn(reply);
    const std::variant<Typing, Clash> inferred = inferTypes(term_);
    if (const Clash* clash = std::get_if<Clash>(&inferred))
      return given ? graded(Grade::Wrong, "The term does not have this type. Check what " +
                                              excerpt(term_, clash->node) + " needs.")
                   : graded(Grade::Solved);
    if (!given)
      return graded(Grade::Wrong, "Give each variable a letter of its own, and see what each "
                                  "application needs. No two of those needs clash.");
    const WrittenType principal = principalType(std::get<Typing>(inferred));
    if (!isInstance(*given, principal)) return graded(Grade::Wrong, misfit(*given, principal));
    const Prose isTrue = "This is true, but it is not the most general type";
    if (!isInstance(principal, *given)) return graded(Grade::Wrong, isTrue + " of the term.");
    if (const std::string word = particularIn(*given); !word.empty())
      return graded(Grade::Wrong, isTrue + ": " + word + " is one type, and a letter is any.");
    return graded(Grade::Solved);
  }

  Solution solve(Progress /*progress*/) const override {
    constexpr std::size_t mostLetters = 2'000;
    const std::variant<Typing, Clash> inferred = inferTypes(term_);
    if (std::holds_alternative<Clash>(inferred)) return answered("none");
    const WrittenType principal = principalType(std::get<Typing>(inferred));
    if (lengthOf(principal, mostLetters + 1) > mostLetters)
      return {Solvability::NotFound, "Its principal type has more than " +
                                         words::counted(mostLetters, "letter") +
                                         ", which nobody will write out."};
    return answered(spelt(principal, principal.root, SIZE_MAX));
  }

  Practice practice(Chooser& chooser) const override {
    const bool isTypable = chooser.below(5) > 0;
    for (;;) {
      const Object term = randomTerm(chooser, {.fewest = 2, .most = 4, .hasRedexes = false});
      if (std::holds_alternative<Typing>(inferTypes(term)) == isTypable)
        return {{"start " + print(term)}};
    }
  }

private:
  /// Whether the body of the reply, up to any `end`, is the term that was given.
  bool isTheTerm(Reply& reply, std::optional<std::uint32_t> end) const try {
    const Span body = reply.body();
    const Object object = reply.document().object({body.from, end.value_or(body.to)}).object;
    // The type of a lone variable is a lone letter.
    return alphaEquivalent(object, term_) && (end || term_.size() > 1);
  } catch (const Error&) {
    return false;
  }

  /// Empty for `none`. Before the type may stand definitions, and the term with a colon.
  std::optional<WrittenType> typeIn(Reply& reply) const {
    if (reply.saysNone({}, {"no type", "untypable", "untypeable", "not typable", "not typeable"}))
      return std::nullopt;
    const Source source(reply.text());
    Span range = source.whole();
    // As a head of a definition, `a => a` would be refused.
    if (source.text().find("=>") == std::string_view::npos) range = reply.body();
    std::optional<Span> colon;
    Lexer lexer(source, range);
    for (Token token = lexer.next(Expecting::Term); token.sign != Sign::End;
         token = lexer.next(Expecting::Term))
      if (token.sign == Sign::Colon || token.sign == Sign::Apply) colon = token.span;
    if (colon && colon->from > range.from && !isTheTerm(reply, colon->from))
      source.refuse(*colon, "Write the type alone, with nothing before it.");
    return readType(source, {colon ? colon->to : range.from, range.to});
  }

  /// Goes along the arguments, to the first whose type cannot be as it was given.
  Prose misfit(const WrittenType& given, const WrittenType& principal) const {
    const Prose denial = "The term does not have this type";
    const auto brief = [&](Type part) { return maths(spelt(given, part, 120)); };
    Instantiation instantiation(principal.types, given.types);
    Type wanted = principal.root;
    Type rest = given.root;
    Index node = 0;
    for (; term_.kind(node) == Kind::Lambda; ++node) {
      const Prose variable = maths(spelling(term_[node].hint));
      const TypeCell cell = given.types[rest];
      if (!cell.isArrow()) return denial + ": no arrow is left for the argument " + variable + ".";
      if (!instantiation.fits(principal.types[wanted].from, cell.from))
        return denial + ": " + (node > 0 ? "with the types that come before it, " : "") + variable +
               " cannot have the type " + brief(cell.from) + ".";
      wanted = principal.types[wanted].to;
      rest = cell.to;
    }
    if (node == 0) return denial + ".";
    return denial + ": with these types for its arguments, " + excerpt(term_, node) +
           " does not have the type " + brief(rest) + ".";
  }

  Object term_;
};

} // namespace

QuestionPointer askType(const Brief& brief) { return std::make_unique<TypeQuestion>(brief); }

} // namespace lambdam
