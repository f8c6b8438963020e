#include "kinds/samples.hpp"

#include "core/printer.hpp"
#include "notation/parser.hpp"

namespace lambdam {

Object randomTerm(Chooser& chooser, const TermShape& shape) {
  /// A part still to be written; or, with no occurrences, a closing bracket.
  struct Part {
    std::size_t occurrences = 0;
    std::string bound{};
    bool isApplied = false;
  };
  std::string text;
  std::vector<Part> todo{{shape.fewest + chooser.below(shape.most - shape.fewest + 1)}};
  while (!todo.empty()) {
    Part part = std::move(todo.back());
    todo.pop_back();
    if (part.occurrences == 0) {
      text += ')';
      continue;
    }
    text += '(';
    todo.emplace_back();
    const bool mayBind = part.bound.size() < 4 && (shape.hasRedexes || !part.isApplied);
    const std::size_t odds = part.occurrences == 1 ? 6 : 2 + (part.bound.size() / 2);
    if ((part.bound.empty() && shape.free.empty()) || (mayBind && chooser.below(odds) == 0)) {
      const char binder =
          shape.binders[(part.bound.size() + chooser.small(2)) % shape.binders.size()];
      text.append("λ").append(1, binder) += '.';
      todo.push_back({part.occurrences, part.bound + binder});
    } else if (part.occurrences == 1) {
      const bool isFree = part.bound.empty() || (!shape.free.empty() && chooser.below(3) == 0);
      const std::string_view letters = isFree ? shape.free : part.bound;
      text += letters[chooser.below(letters.size())];
    } else {
      const std::size_t right = 1 + chooser.small(part.occurrences - 1);
      todo.push_back({right, part.bound});
      todo.push_back({part.occurrences - right, part.bound, true});
    }
  }
  return parse(text).object;
}

std::string randomTermText(Chooser& chooser, const TermShape& shape) {
  return print(randomTerm(chooser, shape));
}

} // namespace lambdam
