#pragma once

#include "gradebook/sites.hpp"
#include "gradebook/tally.hpp"

#include <variant>

/// Puts a class's marks into a course site's own file. wasm/protocol/tally.ts says what each field
/// means.
namespace lambdam::gradebook {

/// What becomes of a student who has open cells.
enum class OpenCells : std::uint8_t { Blank, Zero };
constexpr auto statedNames(OpenCells) { return std::array{"blank", "zero"}; }

/// The lecturer's answers. One that is needed and absent is asked for.
struct FillOptions {
  /// A heading, an assignment's title, or a column's number from 1.
  std::optional<std::string> column;
  std::optional<OpenCells> open;
  std::optional<bool> replaces;
};

struct Listed {
  std::string name;
  std::string key;
  std::optional<std::size_t> student{};
};

struct Replacement {
  Listed who;
  std::string before;
  std::string after;
  bool hasFeedback;
};

struct FillQuestion {
  /// The option that settles it: "column", "open" or "replace".
  std::string option;
  std::string message;
  std::vector<MarkColumn> columns{};
  std::vector<Listed> students{};
  std::vector<Replacement> replacements{};
};

enum class Skip : std::uint8_t { Excused, Locked, Open, Kept };
constexpr auto statedNames(Skip) { return std::array{"excused", "locked", "open", "kept"}; }

struct FilledGradebook {
  Site site = Site::Moodle;
  MarkColumn column{};
  std::string bytes{};
  std::string feedbackHeading{};
  std::size_t filled = 0;
  std::vector<Listed> noSubmission{};
  std::vector<Listed> noRow{};
  EnumMap<Skip, std::vector<Listed>> skipped{};
  std::vector<Listed> zeroed{};
  std::vector<std::string> messages{};
};

/// Throws an Error for a file that is no gradebook, or is not that of this class.
std::variant<FillQuestion, FilledGradebook> fill(const Tally& tally, std::string_view bytes,
                                                 const FillOptions& options);

} // namespace lambdam::gradebook
