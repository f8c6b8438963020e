#include <lambda-m/api.hpp>

#include <iostream>

int main() {
  for (std::string line; std::getline(std::cin, line);) std::cout << lambdam::respond(line) << '\n';
  return 0;
}
