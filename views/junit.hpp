// JUnit's XML, which CI systems read.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace funarg {

struct JunitCase {
  enum class End : std::uint8_t { passed, failure, error, skipped };

  std::string name;
  End end = End::passed;
  std::string message{};
  std::string details{};
};

struct JunitSuite {
  std::string name;
  std::vector<JunitCase> cases{};
  std::string remark{};
};

std::string junit_document(const std::vector<JunitSuite>& suites);

}  // namespace funarg
