#include "text/decoding.hpp"
#include "texts.hpp"

namespace lambdam::test {
namespace {

template <class Unit>
std::string encoded(std::basic_string_view<Unit> text, bool isBigEndian) {
  std::string bytes;
  for (const Unit unit : text)
    for (std::size_t byte = 0; byte < sizeof(Unit); ++byte)
      bytes += static_cast<char>(unit >> (8 * (isBigEndian ? sizeof(Unit) - 1 - byte : byte)));
  return bytes;
}

TEST_CASE("UTF-16 and UTF-32 are read in either byte order, with or without a mark") {
  const bool isBigEndian = GENERATE(false, true);
  const std::size_t skipped = GENERATE(0, 1);
  const std::u16string_view narrow = u"\uFEFFλx.𝑥 y\r\n";
  const std::u32string_view wide = U"\uFEFFλx.𝑥 y\r\n";
  CHECK(decodeFile(encoded(narrow.substr(skipped), isBigEndian)) == "λx.𝑥 y\n");
  CHECK(decodeFile(encoded(wide.substr(skipped), isBigEndian)) == "λx.𝑥 y\n");
}

TEST_CASE("a byte-order mark is dropped, and every line ending becomes a newline") {
  CHECK(decodeFile("\uFEFFu\r\nv\rw\n") == "u\nv\nw\n");
  CHECK(decodeFile("").empty());
}

TEST_CASE("a legacy encoding or a damaged file is refused by name") {
  using namespace std::string_view_literals;
  const std::vector<std::pair<std::string_view, const char*>> files{
      {"\xEBx.x", "Windows-1253"},
      {"\xB5 a.[a]x", "Windows-1252"},
      {"\x83\xC9x.x", "Shift JIS"},
      {"λx.x \xB5", "starts as UTF-8"},
      {"\xFF\xFEx\0y"sv, "UTF-16, but is damaged"},
      {"\xFF\xFEx\0\x35\xD8y\0"sv, "UTF-16, but is damaged"},
      {"PK\x03\x04\0\0archive"sv, "not text"},
  };
  for (const auto& file : files) {
    const Error error = errorOf([&] { decodeFile(file.first); });
    CHECK(error.code == ErrorCode::Encoding);
    CHECK_THAT(error.what(), containing(file.second));
  }
}

} // namespace
} // namespace lambdam::test
