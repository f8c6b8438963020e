#pragma once

#include "notation/parser.hpp"

namespace lambdam {

/// Reads the definitions of a text that is still being typed, as far as they are sound.
void readSoundDefinitions(Document& document);

/// The words that some texts use.
struct WordList {
  std::unordered_set<Symbol> words;
  bool hasNumerals = false;

  void add(const Source& source);
  bool has(const std::string& name) const {
    return words.contains(intern(name)) || (hasNumerals && isDigit(name[0]));
  }
};

struct KnownName {
  std::string name;
  /// Whether the text defines it, and whether the text has the word at all.
  bool isOwn = false;
  bool isMentioned = false;
};

/// The definitions that `document` has read, by their terms. One serves for any number of objects:
/// the terms of each size are written out when an object first has a part of that size.
class NameIndex {
public:
  explicit NameIndex(const Document& document) : document_(document) {}

private:
  friend class NameFinder;
  struct Waiting {
    const Definition* definition;
    bool isOwn;
  };
  struct Foldable {
    KnownName known;
    Symbol name;
    Object term;
  };

  void addSizesOf(const Object& object) const;

  const Document& document_;
  /// By size, those that are not yet written out; and by hash, those that are.
  mutable std::unordered_map<Index, std::vector<Waiting>> waiting_;
  mutable std::unordered_map<std::uint64_t, std::vector<Foldable>> foldables_;
  mutable std::optional<WordList> mentioned_;
  /// The nodes that may still be written out.
  mutable std::size_t budget_ = 0;
};

/// Finds definitions and numerals in `object`. It is good until `index` serves for another.
class NameFinder {
public:
  NameFinder(const Object& object, const NameIndex& index);

  /// The names of the subobject at `node`, the likeliest first.
  std::vector<KnownName> namesAt(Index node) const;

private:
  const Object& object_;
  const NameIndex& index_;
  std::vector<std::uint64_t> hashes_;
  /// Of its variables. A name that is spelt so would read as that variable.
  std::unordered_set<Symbol> spellings_;
};

/// A subobject that may be shown as the name of a definition, or as a numeral.
struct Fold {
  Index node;
  std::string name;
};

using FoldFilter = std::function<bool(Index node, const std::string& name)>;

/// The outermost folds that `admits` takes, in pre-order. Writing each name in place of its
/// subobject gives a text that means `object` under the definitions of `index`.
std::vector<Fold> findFolds(const Object& object, const NameIndex& index,
                            const FoldFilter& admits = {});

/// `object` with a free variable for each fold, spelt as its name. It is good only for printing.
Object withNames(const Object& object, const std::vector<Fold>& folds);

/// Whether the text has a numeral, or a definition in scope among those that have been read.
bool abbreviates(const Document& document);

} // namespace lambdam
