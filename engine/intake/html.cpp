#include "core/lists.hpp"
#include "intake/charsets.hpp"
#include "intake/formats.hpp"
#include "intake/tags.hpp"

#include <array>

namespace lambdam::intake {
namespace {

constexpr std::array<std::string_view, 14> blockTags{
    "p", "div", "pre", "li", "tr", "blockquote", "hr", "table", "h1", "h2", "h3", "h4", "h5", "h6"};
constexpr std::array<std::string_view, 6> hiddenTags{"title", "style",  "script",
                                                     "s",     "strike", "del"};
constexpr std::array<std::string_view, 5> pictureTags{"svg", "math", "video", "audio", "iframe"};

/// A line end in HTML is a space, but a site may put lines into one paragraph as they were typed.
bool beginsLine(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  constexpr std::array starts{"answer ", "student ", "sheet ", "-", "→"};
  return some(starts, [&](const char* start) { return text.starts_with(start); });
}

class HtmlReader {
public:
  explicit HtmlReader(std::string_view html) : rest_(html) {
    const std::string small = lowercased(html);
    constexpr std::array breaks{"<br", "<p>", "<p ", "<li", "<tr", "</div><div", "</div>\n<div"};
    hasBreaks_ =
        some(breaks, [&](const char* tag) { return small.find(tag) != std::string::npos; });
  }

  std::string read() {
    while (const std::optional<Markup> markup = takeMarkup(rest_))
      if (markup->name.empty())
        addText(markup->written);
      else
        addTag(*markup);
    return std::move(text_);
  }

private:
  bool isAtLineStart() const { return text_.empty() || text_.back() == '\n'; }

  void addText(std::string_view written) {
    hasText_ |= written.find_first_not_of(" \t\n") != std::string_view::npos;
    if (isPreformatted_ || !hasBreaks_) {
      text_ += withoutEntities(written);
      return;
    }
    const std::string text = withoutEntities(written);
    for (std::size_t at = 0; at < text.size(); ++at) {
      const char byte = text[at];
      const bool endsLine = byte == '\n' && beginsLine(std::string_view(text).substr(at + 1, 32));
      if (byte != ' ' && byte != '\n' && byte != '\t')
        text_ += byte;
      else if (!isAtLineStart() && (endsLine || text_.back() != ' '))
        text_ += endsLine ? '\n' : ' ';
    }
  }

  void addTag(const Markup& tag) {
    const std::string& name = tag.name;
    // Canvas repeats the page's title, with the student's name, as a heading above the text.
    const bool isHeading = name == "h1" && hasTitle_ && !hasText_;
    hasTitle_ |= name == "title";
    if (name == "img" || (tag.opens && has(pictureTags, name))) text_ += unreadMark;
    const bool isStruck = name == "span" && tag.written.find("line-through") != std::string::npos;
    if (isHeading || isStruck || has(hiddenTags, name) || has(pictureTags, name)) {
      skipElement(rest_, tag);
      hasText_ |= isHeading;
      return;
    }
    if (name == "a") addAnchor(tag);
    if (name == "pre") isPreformatted_ = tag.opens;
    if (name == "td" || name == "th") addText(" ");
    if (name == "br" || (has(blockTags, name) && !isAtLineStart())) text_ += '\n';
  }

  /// A link of the playground stands for itself, whatever words it is shown as.
  void addAnchor(const Markup& tag) {
    const std::string address = tag.attribute("href");
    if (address.find("#v") == std::string::npos && address.find("answers=") == std::string::npos)
      return;
    skipElement(rest_, tag);
    addText(" ");
    text_ += address + " ";
  }

  std::string_view rest_;
  std::string text_;
  /// Without tags that end lines, the file's own line ends count.
  bool hasBreaks_ = false;
  bool hasTitle_ = false;
  bool hasText_ = false;
  bool isPreformatted_ = false;
};

} // namespace

std::string textOfHtml(std::string_view html) { return HtmlReader(html).read(); }

} // namespace lambdam::intake
