#include "core/schema.hpp"

#include "core/characters.hpp"

namespace lambdam {
namespace {

struct MetavariableRow {
  std::string_view stem;
  Sort sort;
  Way way = Way::None;
  Sort hole = Sort::Object;
};

// clang-format off
constexpr std::array<MetavariableRow, 16> metavariableRows{{
    {"t", Sort::Term}, {"u", Sort::Term}, {"v", Sort::Term}, {"c", Sort::Command},
    {"s", Sort::Stack}, {"o", Sort::Object}, {"p", Sort::Object},
    {"L",   Sort::Term,    Way::Substitutions, Sort::Term},
    {"R",   Sort::Command, Way::Replacements,  Sort::Command},
    {"T",   Sort::Term,    Way::Anywhere},
    {"C",   Sort::Command, Way::Anywhere},
    {"O",   Sort::Object,  Way::Anywhere},
    {"LTT", Sort::Term,    Way::Linear, Sort::Term},
    {"LTC", Sort::Term,    Way::Linear, Sort::Command},
    {"LCC", Sort::Command, Way::Linear, Sort::Command},
    {"LCT", Sort::Command, Way::Linear, Sort::Term},
}};
// clang-format on

/// Whether no sign ends it, so that it takes in what follows.
bool isOpenEnded(Form form) {
  return form == Form::Lambda || form == Form::Mu || form == Form::Named || form == Form::Apply ||
         form == Form::Push;
}

bool needsBrackets(const Glyph& parent, Index child, Form form) {
  const bool isOpen = isOpenEnded(form);
  switch (parent.form) {
  case Form::App: return isOpen || (child > 0 && form == Form::App);
  case Form::Apply: return child == 0 ? isOpen && form != Form::Apply : form == Form::Apply;
  case Form::Push: return form == Form::Apply;
  case Form::Subst:
  case Form::Repl:
  case Form::ImplicitSubst:
  case Form::ImplicitRepl:
  case Form::Renaming:
  case Form::Projection: return child == 0 && (isOpen || form == Form::App);
  case Form::Var:
  case Form::Lambda:
  case Form::Mu:
  case Form::Named:
  case Form::Meta:
  case Form::Filled:
  case Form::Hole:
  case Form::Defined:
  case Form::Plain:
  case Form::Expansion:
  case Form::CpsByName:
  case Form::CpsByValue: break;
  }
  return false;
}

/// Writes a schema by its patterns, from left to right.
class SchemaPrinter {
public:
  SchemaPrinter(Typeset& out, const Schema& schema, const std::vector<Symbol>& names)
      : out_(out), schema_(schema), names_(names) {}

  void run() {
    while (next_ < schema_.size()) {
      if (next_ > 0) out_.add(" · ");
      enter(false);
      while (!open_.empty()) advance();
    }
  }

private:
  using Role = Typeset::Role;
  struct Open {
    const Glyph* glyph;
    std::string_view rest;
    Index written;
    bool isBracketed;
    /// Whether the nearest brackets round it are those of a replacement.
    bool isStacked;
  };

  void enter(bool isBracketed, bool isStacked = false) {
    // There, the · of t :: u · v could also be the replacement's.
    isBracketed |= isStacked && schema_[next_].form == Form::Apply &&
                   schema_[endOf(schema_, next_ + 1)].form == Form::Push;
    const Glyph& glyph = schema_[next_++];
    std::string_view pattern = rowOf(glyph.form).name;
    if (glyph.form == Form::Hole && glyph.sort == Sort::Command) pattern = "⊡";
    if (glyph.form == Form::Renaming && !has(names_, glyph.bound)) pattern = "0{x\\y}";
    if (isBracketed) out_.add("(");
    open_.push_back({&glyph, pattern, 0, isBracketed, isStacked && !isBracketed});
  }

  /// Whether the next child ends in a `t :: s` that would take in a · after it, or in a binder that
  /// would take in a ::.
  bool swallowsSign(const Glyph& parent, Index child) const {
    const bool isApplied = parent.form == Form::Apply && schema_[next_].form == Form::Apply;
    if (child > 0 || (parent.form != Form::Push && !isApplied)) return false;
    Index last = isApplied ? endOf(schema_, next_ + 1) : next_;
    while (schema_[last].form == Form::Push) last = endOf(schema_, last + 1);
    if (isApplied) return isOpenEnded(schema_[last].form);
    while (schema_[last].form == Form::Lambda || schema_[last].form == Form::Mu ||
           schema_[last].form == Form::Named)
      ++last;
    return schema_[last].form == Form::Apply;
  }

  void advance() {
    Open& top = open_.back();
    const Glyph& glyph = *top.glyph;
    if (top.rest.empty()) {
      if (top.isBracketed) out_.add(")");
      return open_.pop_back();
    }
    if (const std::size_t word = top.rest.find('('); word > 0 && word != std::string_view::npos) {
      out_.add(top.rest.substr(0, word), Role::Word);
      top.rest.remove_prefix(word);
    }
    const std::string_view code = top.rest.substr(0, characterAt(top.rest, 0).bytes);
    if (code != "+" || top.written + 1 == glyph.children) top.rest.remove_prefix(code.size());
    switch (code[0]) {
    case '+':
      if (top.written > 1) out_.add(" · ");
      [[fallthrough]];
    case '0':
    case '1': {
      const Index child = top.written++;
      const bool isReplacement = glyph.form == Form::Repl || glyph.form == Form::ImplicitRepl;
      return enter(needsBrackets(glyph, child, schema_[next_].form) || swallowsSign(glyph, child),
                   isReplacement ? child > 0 : top.isStacked && isOpenEnded(glyph.form));
    }
    case 'x': return out_.add(spelling(glyph.bound), Role::Variable);
    case 'a': return out_.add(spelling(glyph.bound), Role::Name);
    case 'y':
    case 'b': return out_.add(spelling(glyph.used), roleOfLetter(glyph));
    case '^': out_.add("^"); return out_.add(spelling(glyph.used), Role::Target);
    case 'm': return out_.add(spelling(glyph.used), roleOfWord(glyph));
    default: return out_.add(code);
    }
  }

  /// A condition may speak of a name alone, which is then a Var.
  Role roleOfLetter(const Glyph& glyph) const {
    return glyph.form == Form::Named || has(names_, glyph.used) ? Role::Name : Role::Variable;
  }

  static Role roleOfWord(const Glyph& glyph) {
    const std::optional<Metavariable> meta = metavariableOf(glyph.used);
    if (glyph.form == Form::Defined || !meta) return Role::Word;
    return meta->isContext() ? Role::Context : Role::Meta;
  }

  Typeset& out_;
  const Schema& schema_;
  const std::vector<Symbol>& names_;
  std::vector<Open> open_;
  Index next_ = 0;
};

} // namespace

Index endOf(const Schema& schema, Index at) {
  for (Index owed = 1; owed > 0; ++at) owed += schema[at].children - 1;
  return at;
}

bool mayBe(Sort actual, Sort wanted) {
  if (actual == wanted || actual == Sort::Object) return true;
  if (wanted == Sort::Object) return actual != Sort::Stack;
  return actual == Sort::Term && wanted == Sort::Stack;
}

std::string_view stemOf(Symbol name) {
  std::string_view stem = spelling(name);
  while (stem.ends_with(prime)) stem.remove_suffix(prime.size());
  return stem.substr(0, stem.find_last_not_of("0123456789") + 1);
}

std::optional<Metavariable> metavariableOf(Symbol name) {
  const std::string_view stem = stemOf(name);
  for (const MetavariableRow& row : metavariableRows)
    if (row.stem == stem) return Metavariable{name, row.sort, row.way, row.hole};
  return std::nullopt;
}

void Typeset::add(std::string_view text, Role role) {
  if (runs.empty() || role != Role::Sign || runs.back().role != role) runs.push_back({{}, role});
  runs.back().text += text;
}

void Typeset::add(const Schema& schema, const std::vector<Symbol>& names) {
  SchemaPrinter(*this, schema, names).run();
}

std::string Typeset::text() const {
  std::string all;
  for (const Run& run : runs) all += run.text;
  return all;
}

} // namespace lambdam
