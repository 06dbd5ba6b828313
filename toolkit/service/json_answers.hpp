// The answers of the service, as values. json.hpp writes them out for the command.
#pragma once

#include "toolkit/course/course.hpp"
#include "toolkit/course/grade.hpp"
#include "toolkit/service/json_parts.hpp"

namespace funarg::json {

Json value_of(const Answer& answer, const Source& source);
// The program never ran. The `command` adds the fields that its answer always has, left empty.
Json value_of(const Error& error, const Source& source, std::string_view command = "",
              std::string_view engine = "");
Json value_of(const Error& error, const Source& source, const Plan& plan);
Json value_of(const UsageError& error);
Json value_of(const std::vector<Grade>& grades, const GradeOptions& options);
Json list_of_engines();
Json list_of_examples(const std::vector<Example>& all);
Json drawing_of(const std::string& dot, const std::vector<std::string>& files,
                const std::optional<Error>& limit, const Source& source);

}  // namespace funarg::json
