#pragma once

#include "intake/intake.hpp"

/// The answers that students hand in as links. docs/links.md has the format.
namespace lambdam::cli {

/// `taken`, and a file for each link in its text that holds answers. A text that has links but no
/// answers of its own gives way to them, and then a link without answers gets a row too.
std::vector<intake::TakenFile> withLinks(intake::TakenFile taken);

} // namespace lambdam::cli
