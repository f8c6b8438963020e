#pragma once

#include "sheets/marking.hpp"

namespace lambdam::intake {

struct HandedIn {
  std::string file;
  std::string_view text;
  /// Why there is no text.
  std::optional<std::string> error{};
  /// How the text was read; else empty.
  std::string note{};
};

/// Marks a text as it arrived, whatever a word processor did to it, and says whose it is.
MarkedFile markHandedIn(const Sheet& sheet, const HandedIn& handedIn);

} // namespace lambdam::intake
