#pragma once

#include "text/phrase.hpp"

/// A term as it was written, for the kinds that ask about what an object no longer has: its
/// brackets, and its implicit operations.
namespace lambdam {

/// For each phrase of `tree`, whether a pair of round brackets holds it and nothing else.
std::vector<bool> writtenBrackets(const Source& source, const PhraseTree& tree);

/// For each phrase, whether the canonical text has it in round brackets.
std::vector<bool> usualBrackets(const PhraseTree& tree);

/// The phrase `root` in canonical signs, with round brackets where `brackets` has them.
std::string printPhrase(const Source& source, const PhraseTree& tree, Index root,
                        const std::vector<bool>& brackets);

} // namespace lambdam
