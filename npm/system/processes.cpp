// Other processes. Node.js starts them, but cannot make a copy of this one.
#include "examiner/talk/child.hpp"
#include "npm/system/host.hpp"
#include "support/process.hpp"
#include "support/usage_error.hpp"
#include "support/workers.hpp"

namespace funarg {
namespace {

std::vector<std::string> ask_about(std::vector<std::string_view> request,
                                   const std::vector<std::string>& words) {
  request.insert(request.end(), words.begin(), words.end());
  return ask_host(request);
}

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the declaration is a released one.
std::optional<Finished> run_process(std::vector<std::string> command, std::string_view input) {
  const std::vector<std::string> reply = ask_about({"run", input}, command);
  if (reply.empty()) return std::nullopt;
  return Finished{std::stoi(reply.at(0)), reply.at(1), reply.at(2)};
}

// One after another. Only strategies in Lisp get this far, and they cannot crash the process.
void run_jobs(const Jobs& jobs) {
  for (std::size_t job = 0; job < jobs.count; ++job) {
    jobs.work(job, [&](std::string_view message) { jobs.receive(job, message); });
    jobs.on_end(job, "it exits with status 0");
  }
}

namespace examiner {

Child::Child(const Launch& launch) {
  const std::vector<std::string> reply =
      ask_about({"startChild", launch.folder.native(), launch.input.native()}, launch.command);
  if (reply.at(0).empty())
    throw UsageError("cannot start `" + launch.command[0] + "`: " + reply.at(1));
  output_ = process_ = std::stoi(reply[0]);
}

Child::~Child() { ask_host({"endChild", std::to_string(process_)}); }

bool Child::read_into(std::string& text) const {
  const std::vector<std::string> reply = ask_host({"readChild", std::to_string(process_)});
  if (!reply.empty()) text += reply[0];
  return !reply.empty();
}

// The host knows the children by itself.
void wait_for_output(const std::vector<int>& /*descriptors*/, int milliseconds) {
  ask_host({"waitForChildren", std::to_string(milliseconds)});
}

}  // namespace examiner
}  // namespace funarg
