#include "core/characters.hpp"
#include "core/error.hpp"
#include "core/lists.hpp"
#include "intake/charsets.hpp"
#include "intake/formats.hpp"

#include <charconv>
#include <map>

namespace lambdam::intake {
namespace {

constexpr std::array<std::string_view, 10> skippedGroups{
    "*",      "colortbl", "stylesheet", "info",   "header",
    "footer", "footnote", "listtext",   "pntext", "nonshppict"};
constexpr std::array<std::string_view, 6> unreadGroups{"pict", "shppict", "object",
                                                       "shp",  "mmath",   "NeXTGraphic"};
// clang-format off
constexpr std::array<GreekLetter, 20> rtfSigns{{
    {"par", '\n'}, {"line", '\n'}, {"row", '\n'}, {"page", '\n'}, {"sect", '\n'}, {"\n", '\n'},
    {"\r", '\n'}, {"tab", '\t'}, {"cell", ' '}, {"~", ' '}, {"_", '-'}, {"endash", U'–'},
    {"emdash", U'—'}, {"lquote", U'‘'}, {"rquote", U'’'}, {"ldblquote", U'“'}, {"rdblquote", U'”'},
    {"bullet", U'•'}, {"enspace", ' '}, {"emspace", ' '},
}};
// clang-format on

/// The numbers of \fcharset.
constexpr int westernCharset = 0;
constexpr int defaultCharset = 1;
constexpr int symbolCharset = 2;
constexpr int greekCharset = 161;

class RtfReader {
public:
  explicit RtfReader(std::string_view bytes) : rest_(bytes) {}

  std::string read() {
    while (!rest_.empty()) {
      // RTF is ASCII, but a file that was edited as text may have signs in UTF-8.
      const Character character = characterAt(rest_, 0);
      const char byte = take(std::max(character.bytes, 1U))[0];
      if (character.bytes > 1) {
        add(character.code);
      } else if (byte == '{') {
        outer_.push_back(group_);
      } else if (byte == '}') {
        if (outer_.size() <= 1) return std::move(text_);
        group_ = outer_.back();
        outer_.pop_back();
        fallbacks_ = 0;
      } else if (byte == '\\') {
        readControl();
      } else if (byte != '\r' && byte != '\n') {
        add(characterOf(byte));
      }
    }
    throw Error(ErrorCode::Encoding, "The file is RTF, but is cut off.");
  }

private:
  struct Group {
    bool isSkipped = false;
    bool isStruck = false;
    int font = 0;
    /// How many characters follow each \u, for readers that know no Unicode.
    int fallbacks = 1;
  };

  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::optional<int> takeNumber(std::size_t longest, int base) {
    const std::string digits(rest_.substr(0, longest));
    int number = 0;
    const char* end =
        std::from_chars(digits.data(), digits.data() + digits.size(), number, base).ptr;
    if (end == digits.data()) return std::nullopt;
    take(static_cast<std::size_t>(end - digits.data()));
    return number;
  }

  char32_t characterOf(char byte) {
    const char32_t code = static_cast<unsigned char>(byte);
    const int charset = charsets_[group_.font];
    if (charset == symbolCharset && (code >= 0x80 || isAsciiLetter(code))) return symbolBase + code;
    if (charset == greekCharset) return greekCharacter(byte);
    // The code pages of Windows agree on the dashes and the quotes.
    const bool isKnown = code < 0x80 || (code >= 0x91 && code <= 0x97) ||
                         charset == westernCharset || charset == defaultCharset;
    return isKnown ? westernCharacter(byte) : unknownCharacter;
  }

  void add(char32_t code) {
    if (fallbacks_ > 0)
      --fallbacks_;
    else if (!group_.isSkipped && !group_.isStruck)
      appendCharacter(text_, code);
  }

  void addUnit(char32_t unit) {
    fallbacks_ = 0;
    if (unit >= 0xDC00 && unit <= 0xDFFF)
      add(high_ == 0 ? unknownCharacter : 0x10000 + ((high_ - 0xD800) << 10U) + (unit - 0xDC00));
    else if (unit < 0xD800 || unit > 0xDFFF)
      add(unit);
    high_ = unit >= 0xD800 && unit < 0xDC00 ? unit : 0;
    fallbacks_ = group_.fallbacks;
  }

  void readControl() {
    std::size_t size = 0;
    while (size < rest_.size() && isAsciiLetter(static_cast<unsigned char>(rest_[size]))) ++size;
    const std::string_view word = take(std::max<std::size_t>(size, 1));
    if (word == "'") {
      add(characterOf(static_cast<char>(takeNumber(2, 16).value_or('?'))));
    } else if (word == "\\" || word == "{" || word == "}") {
      add(static_cast<char32_t>(word[0]));
    } else {
      const std::optional<int> number = size > 0 ? takeNumber(11, 10) : std::nullopt;
      if (size > 0 && rest_.starts_with(' ')) take(1);
      obey(word, number);
    }
  }

  void obey(std::string_view word, std::optional<int> given) {
    const int number = given.value_or(1);
    for (const GreekLetter& sign : rtfSigns)
      if (sign.name == word) add(sign.code);
    if (word == "u") addUnit(static_cast<std::uint16_t>(number));
    if (word == "uc") group_.fallbacks = number;
    if (word == "f") group_.font = number;
    if (word == "fcharset") charsets_[group_.font] = number;
    if (word == "bin") take(static_cast<std::size_t>(std::max(number, 0)));
    if (word == "strike" || word == "striked" || word == "deleted" || word == "v")
      group_.isStruck = number != 0;
    if (word == "plain") group_ = {group_.isSkipped, false, 0, group_.fallbacks};
    // These two are marked as groups that a reader may pass over.
    if (word == "*" && (rest_.starts_with("\\shppict") || rest_.starts_with("\\fldinst"))) return;
    if (word == "fldinst") readField();
    if (has(unreadGroups, word) && !group_.isSkipped) text_ += unreadMark;
    group_.isSkipped |= word == "fonttbl" || word == "fldinst" || has(skippedGroups, word) ||
                        has(unreadGroups, word);
  }

  /// Word writes a sign from Symbol or Wingdings as a field whose result is empty.
  void readField() {
    constexpr std::string_view mark = "SYMBOL ";
    const std::string_view ahead = rest_.substr(0, 200);
    const std::size_t at = ahead.substr(0, ahead.find('}')).find(mark);
    if (at == std::string_view::npos) return;
    const std::optional<int> place = RtfReader(ahead.substr(at + mark.size())).takeNumber(3, 10);
    add(symbolBase + static_cast<unsigned char>(place.value_or(0)));
  }

  std::string_view rest_;
  std::string text_;
  Group group_;
  std::vector<Group> outer_;
  /// By font.
  std::map<int, int> charsets_;
  /// Those that are still to be passed over.
  int fallbacks_ = 0;
  /// The first half of a surrogate pair, if one was just read.
  char32_t high_ = 0;
};

} // namespace

std::string textOfRtf(std::string_view bytes) { return RtfReader(bytes).read(); }

} // namespace lambdam::intake
