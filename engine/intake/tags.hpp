#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Cuts HTML or XML into tags and the text between them. It builds no tree.
namespace lambdam::intake {

struct Markup {
  /// In small letters. Empty for text.
  std::string name;
  /// Text, or a tag's attributes, as written.
  std::string_view written;
  /// An empty tag, as <br/>, does both.
  bool opens = false;
  bool closes = false;

  std::string attribute(std::string_view key) const;
};

/// Takes the next tag or text from `rest`, and passes over comments and declarations. Throws
/// Encoding for a tag that never ends.
std::optional<Markup> takeMarkup(std::string_view& rest);

/// Passes over all up to the end of the element that `tag` opens.
void skipElement(std::string_view& rest, const Markup& tag);

/// An entity that is not known stays as it is.
std::string withoutEntities(std::string_view written);

} // namespace lambdam::intake
