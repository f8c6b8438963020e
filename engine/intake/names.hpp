#pragma once

#include "sheets/sender.hpp"

/// Compares the name that a student writes with the one that a site gives.
namespace lambdam::intake {

/// Whether the site hides the name, as in blind marking.
bool isAnonymous(const Sender& sender);

/// The order of the names does not count, nor do accents, capitals or a name that one leaves out.
/// Anyone may write for a group or for a hidden name.
bool namesSomeoneElse(std::string_view student, const Sender& sender);

} // namespace lambdam::intake
