#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace lambdam::gradebook {

/// A CSV file in which some cells are to be changed, and no other byte.
class Spreadsheet {
public:
  struct Field {
    /// In UTF-8, without its quotes and the spaces around it.
    std::string text;
    /// The bytes that it takes up between its separators.
    std::size_t from = 0;
    std::size_t to = 0;
    bool isQuoted = false;
  };
  struct Row {
    std::uint32_t line = 0;
    std::vector<Field> fields{};

    /// Empty past its end.
    std::string_view operator[](std::size_t column) const {
      return column < fields.size() ? std::string_view(fields[column].text) : "";
    }
  };
  struct Change {
    const Field* field;
    std::string text;
  };

  /// Throws Encoding if the bytes are no text, and Syntax for a quotation mark that is left open.
  Spreadsheet(std::string_view bytes, char separator);

  /// Those that are not blank.
  const std::vector<Row>& rows() const { return rows_; }
  char separator() const { return separator_; }
  /// Whether it shows that it is in Unicode. If not, only ASCII may be put in it.
  bool isUnicode() const { return encoding_ != Encoding::Ascii && encoding_ != Encoding::Legacy; }

  /// The file with `changes`, which are in the order of the file.
  std::string bytesWith(const std::vector<Change>& changes) const;

private:
  enum class Encoding : std::uint8_t { Ascii, Legacy, Utf8, Utf16Little, Utf16Big };

  void decode(std::string_view bytes);
  Field readField(std::size_t from, std::uint32_t& line) const;

  Encoding encoding_ = Encoding::Ascii;
  /// The file's own bytes, or for UTF-16 the same characters in UTF-8.
  std::string content_;
  char separator_;
  std::vector<Row> rows_;
};

} // namespace lambdam::gradebook
