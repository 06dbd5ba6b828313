// The `funarg` command.
#include <algorithm>
#include <new>

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/report.hpp"
#include "cli/terminal/signals.hpp"
#include "support/stack.hpp"
#include "toolkit/service/json.hpp"

namespace funarg {
namespace {

// Finishing inside spares a short run the time that it takes to give the stack back.
void carry_out_and_finish(const Options& options) {
  constexpr std::size_t smallest_stack = std::size_t{256} << 20U;
  run_on_large_stack(std::max(options.limits.max_memory, smallest_stack),
                     [&] { finish(carry_out(options)); });
}

Exit run_main(const std::string& called_as, const std::vector<std::string>& arguments) {
  // Known before the arguments are parsed, so that a mistake in them is answered in JSON too.
  const bool wants_json =
      std::count(arguments.begin(), std::find(arguments.begin(), arguments.end(), "--"), "--json") >
      0;
  const auto reached_limit = [&](const Error& error) {
    write_err(fmt::format("funarg: {}\n", error.message));
    if (wants_json) write_out(json::ill_formed("", "", error, {"", ""}));
    return Exit::limit;
  };
  try {
    std::optional<Options> options = parse_arguments(
        arguments.empty() && is_at_prompt() ? std::vector<std::string>{"repl"} : arguments);
    if (options) {
      options->called_as = called_as;
      carry_out_and_finish(*options);
    }
    return Exit::done;
  } catch (const UsageError& error) {
    report(error);
    if (wants_json) write_out(json::wrong_usage(error));
    return Exit::usage;
  } catch (const Error& error) {
    return reached_limit(error);
  } catch (const std::bad_alloc&) {
    return reached_limit({ErrorKind::limit, "the system has less memory than --max-memory allows"});
  }
}

}  // namespace
}  // namespace funarg

int main(int count, char** words) {
  funarg::handle_signals();
  funarg::finish(funarg::run_main(words[0], {words + 1, words + count}));
}
