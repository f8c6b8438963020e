#include "core/characters.hpp"
#include "core/lists.hpp"
#include "intake/formats.hpp"
#include "intake/tags.hpp"

#include <array>
#include <charconv>

namespace lambdam::intake {
namespace {

constexpr std::array<std::string_view, 4> skippedElements{"w:ppr", "w:del", "w:movefrom",
                                                          "w:rprchange"};
/// Pictures, and the parts of a formula that are not written in a line.
constexpr std::array<std::string_view, 12> unreadElements{
    "w:drawing", "w:pict", "w:object", "mc:alternatecontent", "w:altchunk", "m:f",
    "m:nary",    "m:rad",  "m:acc",    "m:groupchr",          "m:bar",      "m:m"};

class DocxReader {
public:
  explicit DocxReader(std::string_view xml) : rest_(xml) {}

  std::string read() {
    while (const std::optional<Markup> markup = takeMarkup(rest_)) {
      if (markup->name.empty() && isInText_ && !isStruck_) addText(markup->written);
      if (markup->opens) open(*markup);
      if (markup->closes) close(markup->name);
    }
    return std::move(text_);
  }

private:
  /// A formula states its brackets as properties, and not as text.
  struct Brackets {
    std::string left = "(";
    std::string right = ")";
  };

  void addText(std::string_view written) {
    for (const char byte : withoutEntities(written))
      if (isSymbolFont_ && byte >= 'a' && byte <= 'z')
        appendCharacter(text_, symbolBase + static_cast<char32_t>(byte));
      else
        text_ += byte;
  }

  void addSymbol(const std::string& digits) {
    std::uint32_t code = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), code, 16);
    appendCharacter(text_, symbolBase + (code & 0xFFU));
  }

  void open(const Markup& tag) {
    const std::string& name = tag.name;
    if (has(unreadElements, name)) text_ += unreadMark;
    if (has(unreadElements, name) || has(skippedElements, name)) skipElement(rest_, tag);
    if (name == "w:t" || name == "m:t") isInText_ = true;
    if (name == "w:rfonts") isSymbolFont_ = tag.attribute("w:ascii") == "Symbol";
    if (name == "w:strike" || name == "w:dstrike" || name == "w:vanish")
      isStruck_ |= tag.attribute("w:val") != "0" && tag.attribute("w:val") != "false";
    if (name == "w:br" || name == "w:cr") text_ += '\n';
    if (name == "m:d") brackets_.emplace_back();
    if (!brackets_.empty()) openInBrackets(tag, brackets_.back());
    if (isStruck_) return;
    if (name == "w:tab") text_ += '\t';
    if (name == "w:nobreakhyphen") text_ += '-';
    if (name == "w:sym") addSymbol(tag.attribute("w:char"));
  }

  void openInBrackets(const Markup& tag, Brackets& brackets) {
    if (tag.name == "m:begchr") brackets.left = tag.attribute("m:val");
    if (tag.name == "m:endchr") brackets.right = tag.attribute("m:val");
    if (tag.name != "m:e") return;
    text_ += brackets.left;
    brackets.left.clear();
  }

  void close(const std::string& name) {
    if (name == "w:t" || name == "m:t") isInText_ = false;
    if (name == "w:r" || name == "m:r" || name == "m:ctrlpr") isStruck_ = isSymbolFont_ = false;
    if (name == "w:p") text_ += '\n';
    if (name != "m:d" || brackets_.empty()) return;
    text_ += brackets_.back().right;
    brackets_.pop_back();
  }

  std::string_view rest_;
  std::string text_;
  std::vector<Brackets> brackets_;
  bool isInText_ = false;
  bool isStruck_ = false;
  bool isSymbolFont_ = false;
};

} // namespace

std::string textOfDocx(std::string_view xml) { return DocxReader(xml).read(); }

} // namespace lambdam::intake
