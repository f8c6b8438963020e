#pragma once

#include "core/object.hpp"
#include "text/source.hpp"

#include <unordered_map>

/// The files of Elsa, a proof checker for the λ-calculus: `let` definitions, and named `eval` and
/// `conf` blocks. It is a dialect of its own, and shares no lexical rule with the notation.
namespace lambdam::elsa {

/// What stands between = and >.
enum class StepKind : std::uint8_t {
  Alpha,
  Definitions,
  Beta,
  Eta,
  NormalOrder,
  ApplicativeOrder,
  Betas,
  NormalOrders,
  ApplicativeOrders,
  Normalizes,
};

/// What `:s`, `:w` and `:h` ask of the term after the arrow.
enum class Form : std::uint8_t { Any, Strong, Weak, Head };

struct Line {
  /// Absent for the first term of a block.
  std::optional<StepKind> kind;
  bool isBackward = false;
  Form form = Form::Any;
  /// The arrow as it was written.
  std::string arrow;
  Place place;
  /// A defined name is a free variable here.
  Object term;
};

struct Block {
  std::string name;
  /// An `eval` must end in a normal form, and a `conf` need not.
  bool isEval = true;
  Place place;
  std::vector<Line> lines;
  /// In a sheet: the first line, be it a comment, that begins with an arrow for several steps, and
  /// so permits all of those.
  std::optional<std::uint32_t> starsLine{};
};

/// A definition or a block of a student's copy that cannot be read, or that comes twice.
struct Fault {
  std::string name;
  bool isBlock;
  Diagnostic diagnostic;
};

struct File {
  /// Each uses only names that were defined before it.
  std::unordered_map<Symbol, Object> definitions;
  /// Their names, in the order of the text.
  std::vector<Symbol> order;
  std::vector<Block> blocks;
  std::vector<Fault> faults;
  /// In a sheet and its copies: the words that stand for a term that the student is to write.
  std::vector<Symbol> gaps;
  /// For the lecturer.
  std::vector<Diagnostic> warnings;
  /// What each word of the text stands for.
  std::unordered_map<std::string, Symbol> symbols;

  /// `term` with its definitions written out. Throws SizeLimit.
  Object expand(const Object& term) const;
};

/// The forward arrows that a student may use in the block.
std::vector<std::string> arrowsOf(const Block& block);

/// Whether some line begins with `eval name :` or `conf name :`, as no line of a chain does.
bool isFile(std::string_view text);

/// Throws an Error that gives the place of the fault.
File readFile(const Passage& text);

/// The same for a file that sets exercises, where the word TODO is a gap. So is `undefined`, if a
/// definition uses it unbound.
File readGaps(std::string_view text);

/// A student's copy of `sheet`. What cannot be read is among its faults, and its definitions may
/// use any name. Throws SourceLimit or Encoding.
File readCopy(std::string_view text, const File& sheet);

} // namespace lambdam::elsa
