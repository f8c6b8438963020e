#pragma once

#include "advice/reading.hpp"

/// The notations of other calculi and languages. Each is named for what it is, with a fix that
/// rewrites the whole term.
namespace lambdam::idioms {

/// Asks about `if … then … else`, Krivine's `(f)(f)x` and Felleisen's 𝒞, which all parse, but not
/// as they are meant.
void review(const Reading& reading, const PhraseTree& tree);

/// Makes `f x = t` into `f = Y (λf x.t)`, and removes any `rec`.
Edit fixedPoint(const Source& source, const Glossary& scope, const Binding& binding);

/// The places at which a term stands for a command, or a command for a term. In de Groote's λμ the
/// two are one sort.
struct SortFaults {
  struct MuBody {
    Span term;
    Symbol name;
  };
  struct Command {
    Span command;
    bool isApplied;
  };
  std::vector<MuBody> muBodies;
  std::vector<Command> commands;
};

/// Throws if there are any.
void refuse(const Source& source, const SortFaults& faults);

} // namespace lambdam::idioms
