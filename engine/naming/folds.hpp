#pragma once

#include "notation/parser.hpp"

namespace lambdam {

/// Reads the definitions of a text that is still being typed, as far as they are sound.
void readSoundDefinitions(Document& document);

struct KnownName {
  std::string name;
  /// Whether the text defines it, and whether the text has the word at all.
  bool isOwn = false;
  bool isMentioned = false;
};

/// Finds the definitions that `document` has read, and numerals, in `object`.
class NameFinder {
public:
  NameFinder(const Object& object, const Document& document);

  /// The names of the subobject at `node`, the likeliest first.
  std::vector<KnownName> namesAt(Index node) const;

private:
  struct Foldable {
    KnownName known;
    Object term;
  };

  const Object& object_;
  std::vector<std::uint64_t> hashes_;
  /// By hash, the first few names of each term that the object could hold.
  std::unordered_map<std::uint64_t, std::vector<Foldable>> foldables_;
  /// Those that the text defines otherwise.
  std::unordered_set<std::string_view> hiddenNumerals_;
};

/// A subobject that may be shown as the name of a definition, or as a numeral.
struct Fold {
  Index node;
  std::string name;
};

/// The outermost folds, in pre-order. Writing each name in place of its subobject gives a text that
/// means `object` under the definitions that `document` has read.
std::vector<Fold> findFolds(const Object& object, const Document& document);

/// `object` with a free variable for each fold, spelt as its name. It is good only for printing.
Object withNames(const Object& object, const std::vector<Fold>& folds);

/// Whether the text has a numeral, or a definition in scope among those that have been read.
bool abbreviates(const Document& document);

} // namespace lambdam
