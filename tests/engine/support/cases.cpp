#include "support/cases.hpp"

#include "notation/parser.hpp"

#include <nlohmann/json.hpp>

#include <fstream>

namespace lambdam::test {

std::vector<Case> readCases(const std::string& file) {
  std::ifstream input(LAMBDA_M_TEST_DATA "/" + file);
  std::vector<Case> cases;
  for (std::string line; std::getline(input, line);) {
    const nlohmann::json fields = nlohmann::json::parse(line);
    Case& entry = cases.emplace_back();
    for (const auto& field : fields.items())
      entry[field.key()] =
          field.value().is_string() ? field.value().get<std::string>() : field.value().dump();
  }
  if (cases.empty()) throw std::runtime_error("no cases in " + file);
  return cases;
}

Object term(std::string_view source) { return parse(source).object; }

int rounds(int quick) {
  const char* factor = std::getenv("LAMBDA_M_ROUNDS");
  return factor == nullptr ? quick : quick * std::stoi(factor);
}

} // namespace lambdam::test
