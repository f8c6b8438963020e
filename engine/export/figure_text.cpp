#include "core/error.hpp"
#include "core/printer.hpp"
#include "core/words.hpp"
#include "export/writer.hpp"

namespace lambdam {
namespace {

/// The derivation of the top row, whose labels tell `check` the theory; nothing if there is none.
std::optional<Chain> topRow(const Ladder& ladder) {
  if (ladder.rungs.empty() || !ladder.rungs[0].theory || !ladder.rungs[0].isRelated)
    return std::nullopt;
  const Comparison top = compare(*ladder.rungs[0].theory, ladder.left.start, ladder.right.start,
                                 Evidence::Derivation, 0);
  if (!top.decision.derivation) return std::nullopt;
  Chain chain = chainOf(top);
  if (!chain.steps.empty()) chain.steps.back().object = ladder.right.start;
  return chain;
}

class TextWriter : public FigureWriter {
public:
  void begin(const Object& start) override { writeLine(textOf(start)); }
  void add(const ChainStep& step) override {
    writeLine(signOf(step.arrow) + words::joined(namesOf(step.labels), ",") + " " +
              textOf(step.object) + (step.note.empty() ? "" : "  -- " + step.note));
  }

  void aside(const Chain& chain) override {
    margin_ = commentMark;
    FigureWriter::write(chain);
    margin_ = {};
  }

  /// One chain: up the left side, across the top, and down the right.
  void write(const Ladder& ladder) override {
    if (std::optional<Chain> top = topRow(ladder)) {
      Chain chain = ladder.left.reversed();
      chain.append(std::move(*top));
      chain.append(ladder.right);
      remark("Up the left side, across the top, and down the right.");
      FigureWriter::write(chain);
    } else {
      remark("The left side:");
      FigureWriter::write(ladder.left);
      remark("The right side:");
      aside(ladder.right);
    }
    for (std::size_t row = 0; row < ladder.rungs.size(); ++row) {
      const Rung& rung = ladder.rungs[row];
      if (!rung.theory) continue;
      const std::string place = row == 0 ? "The top row" : "After step " + std::to_string(row);
      if (row > ladder.left.steps.size() || row > ladder.right.steps.size())
        remark(place + ": the " + (row > ladder.left.steps.size() ? "left" : "right") +
               " side has no matching step.");
      else
        remark(place + (rung.isRelated ? ": related by " : ": not related by ") +
               named(*rung.theory) + ".");
    }
  }

  void remark(const Prose& text) override { out_ += commentLine(text); }
  void headline(const Prose& text) override { out_.insert(0, commentLine(text)); }

  std::string finish() override {
    if (names_) {
      names_->requireNoCapture();
      std::string top;
      for (const std::string& line : names_->definitions()) top += line + "\n";
      out_.insert(0, top);
    }
    return std::move(out_);
  }

private:
  static constexpr std::string_view commentMark = "-- ";

  static std::string commentLine(const Prose& text) {
    return std::string(commentMark) + text.text() + "\n";
  }

  std::string textOf(const Object& object) {
    return withShown(object, [](const Object& shown) { return print(shown); });
  }

  void writeLine(const std::string& line) {
    if (out_.size() + line.size() > limits::outputBytes) refuseOutput();
    out_.append(margin_).append(line) += '\n';
  }

  std::string_view margin_;
  std::string out_;
};

} // namespace

std::unique_ptr<FigureWriter> textWriter() { return std::make_unique<TextWriter>(); }

} // namespace lambdam
