#pragma once

#include "export/abbreviator.hpp"
#include "export/figure.hpp"

#include <memory>

namespace lambdam {

/// All but Coq draw figures. For that one, see coq.hpp.
enum class Format : std::uint8_t { Text, Latex, Beamer, Coq };
constexpr auto statedNames(Format) { return std::array{"text", "latex", "beamer", "coq"}; }

struct Layout {
  Format format = Format::Text;
  /// LaTeX as a whole document.
  bool isStandalone = false;
  /// A text whose definitions, and numerals, are written by name.
  std::optional<std::string> namesFrom{};
};

/// Writes figures and sentences in one format. As text, one figure is a chain that `check` reads,
/// and all else is a comment. What would pass the output limit throws OutputLimit, and is not
/// written.
class FigureWriter {
public:
  virtual ~FigureWriter() = default;

  /// A chain, a step at a time.
  virtual void begin(const Object& start) = 0;
  virtual void add(const ChainStep& step) = 0;
  virtual void end() {}

  void write(const Chain& chain) {
    begin(chain.start);
    for (const ChainStep& step : chain.steps) add(step);
    end();
  }
  virtual void write(const Ladder& ladder) = 0;
  /// A chain besides the main figure.
  virtual void aside(const Chain& chain) { write(chain); }

  /// A comment. In LaTeX those are at the top.
  virtual void remark(const Prose& text) = 0;
  /// A comment before all that has been written.
  virtual void headline(const Prose& text) = 0;
  /// A comment that LaTeX also typesets, for an answer that no figure gives.
  virtual void explain(const Prose& text) { remark(text); }

  virtual std::string finish() = 0;

  /// From now on objects have these names, and `finish` says what they stand for.
  Abbreviator& foldWith(std::string text) { return names_.emplace(std::move(text)); }

protected:
  /// What `write` makes of the object as it is to be shown.
  template <class Write>
  auto withShown(const Object& object, Write write) {
    return names_ ? write(names_->fold(object)) : write(object);
  }

  std::optional<Abbreviator> names_;
};

std::unique_ptr<FigureWriter> textWriter();
std::unique_ptr<FigureWriter> latexWriter(const Layout& layout);

inline std::unique_ptr<FigureWriter> writerFor(const Layout& layout) {
  auto writer = layout.format == Format::Latex || layout.format == Format::Beamer
                    ? latexWriter(layout)
                    : textWriter();
  if (layout.namesFrom) writer->foldWith(*layout.namesFrom);
  return writer;
}

} // namespace lambdam
