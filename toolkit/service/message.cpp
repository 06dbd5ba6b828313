#include "toolkit/service/message.hpp"

#include "support/overloaded.hpp"
#include "toolkit/load/load.hpp"
#include "toolkit/requests/options.hpp"

namespace funarg::json {

std::optional<std::size_t> count_in(const Json& message, const char* field) {
  if (!message.contains(field) || message[field].is_null()) return std::nullopt;
  if (!message[field].is_number_unsigned())
    throw UsageError(std::string(field) + " must be a whole number");
  return message[field].get<std::size_t>();
}

Limits limits_in(const Json& message) {
  return {count_in(message, "max_steps"), count_in(message, "max_depth"),
          count_in(message, "max_memory").value_or(Limits{}.max_memory)};
}

std::vector<std::string> engines_in(const Json& message) {
  return message.value("engines", std::vector<std::string>());
}

Request request_in(const Json& message, Command command) {
  Request request{
      .command = command, .kind = message.value("kind", ""), .limits = limits_in(message)};
  for (const RequestOption& option : request_options()) {
    const std::string field(option.field);
    std::visit(Overloaded{[&](std::optional<std::size_t>* count) {
                            *count = count_in(message, field.c_str());
                          },
                          [&](auto* place) { *place = message.value(field, *place); }},
               option.place_in(request));
  }
  return request;
}

std::optional<Notation> notation_in(const Json& message) {
  const std::string syntax = message.value("syntax", "");
  return syntax.empty() ? std::nullopt : std::optional(notation_named(syntax));
}

Source program_in(const Json& message, const Session* session) {
  std::optional<Notation> notation = notation_in(message);
  if (!notation && session && session->source().notation() == Notation::scheme)
    notation = Notation::scheme;
  return make_source(message.value("name", "program"), message.value("program", ""), {}, notation);
}

CourseRequest course_request_in(const Json& message) {
  return {.against = message.value("against", ""),
          .topic = message.value("topic", ""),
          .seed = count_in(message, "seed"),
          .programs = count_in(message, "programs"),
          .count = count_in(message, "count"),
          .syntax = message.value("syntax", "")};
}

}  // namespace funarg::json
