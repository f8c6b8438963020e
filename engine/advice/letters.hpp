#pragma once

#include "text/lexer.hpp"

/// Textbooks write each variable as one letter, and no spaces: λxyz.xz(yz).
namespace lambdam {

using Letters = std::vector<std::string>;

/// The letters of a short identifier, each with its digits and primes; nothing for any other.
Letters lettersOf(Symbol symbol);
std::string spaced(const Letters& letters);

/// xy, xyz, mn, fx, fgx: what textbooks write for several binders.
bool isTextbookRun(const Letters& letters);
/// The same, or a run such as nfx or sz, which is common in arithmetic and may also be a word.
bool mayBeTextbookRun(const Letters& letters);
/// SKK
bool areCombinators(const Letters& letters);

/// One spelling for the identifiers that look alike in Latin, Greek and Cyrillic.
std::string silhouette(Symbol symbol);

} // namespace lambdam
