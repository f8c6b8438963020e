#pragma once

#include "naming/folds.hpp"

namespace lambdam {

/// Folds the objects of one figure by the definitions of a text, and remembers which it used.
class Abbreviator {
public:
  explicit Abbreviator(std::string text);

  /// Whether the text has definitions or numerals of its own.
  bool abbreviates() const { return lambdam::abbreviates(document_); }

  /// In the object that prints as `text`, the fold at `node` is written out; or the one round it.
  void openAt(const std::string& text, Index node) { opened_[text].at.push_back(node); }
  void openAround(const std::string& text, Index node) { opened_[text].around.push_back(node); }

  /// `object` with its names. It is good only for printing.
  Object fold(const Object& object);

  /// Lines of the notation that define the names used so far.
  std::vector<std::string> definitions() const;
  /// Throws if those lines would bind what is a free variable of some object. That takes two texts.
  void requireNoCapture() const;

private:
  struct Opened {
    std::vector<Index> at;
    std::vector<Index> around;
  };

  bool usesPrelude() const;

  std::string text_;
  Document document_;
  NameIndex names_{document_};
  std::unordered_map<std::string, Opened> opened_;
  std::unordered_set<const Definition*> used_;
  /// The definitions that are spelt as a free variable is.
  std::vector<const Definition*> clashing_;
};

} // namespace lambdam
