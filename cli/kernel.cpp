// `kernel install`, and `serve`, which is what the kernel talks to.
#include <iostream>

#include <fmt/format.h>

#include "cli/commands.hpp"
#include "cli/terminal/signals.hpp"
#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/platform.hpp"
#include "support/process.hpp"
#include "toolkit/service/json.hpp"
#include "toolkit/service/service.hpp"

namespace funarg {

EmbeddedFiles kernel_files();

namespace {

std::filesystem::path jupyter_data(const Options& options) {
  if (options.output) return std::filesystem::absolute(*options.output) / "share/jupyter";
  if (const auto folder = jupyter_data_folder()) return *folder;
  throw UsageError("there is no home folder to install the kernel in",
                   "name a place with --prefix");
}

// The first on PATH is often not the one that the system's packages are for.
std::string python_with_ipykernel(const Options& options) {
  const std::vector<std::string> candidates =
      options.python ? std::vector{*options.python}
                     : std::vector<std::string>{"python3", "/usr/bin/python3", "python"};
  for (const std::string& python : candidates) {
    const auto finished =
        run_process({python, "-c", "import ipykernel, sys; print(sys.executable, end='')"});
    if (finished && finished->status == 0) return finished->output;
  }
  throw UsageError(
      "the kernel needs a Python that has ipykernel, and none was found",
      "install python3-ipykernel, or `pip install ipykernel`, or name one with --python");
}

}  // namespace

Exit kernel_command(const Options& options) {
  const std::string python = python_with_ipykernel(options);
  const std::filesystem::path folder =
      std::filesystem::absolute(jupyter_data(options)) / "kernels/funarg";
  std::error_code failure;
  std::filesystem::create_directories(folder, failure);
  std::vector<std::string> written;
  const auto write = [&](const std::filesystem::path& name, std::string_view text) {
    write_file(written.emplace_back(folder / name), text);
  };
  for (const auto& [path, text] : kernel_files())
    write(std::filesystem::path(path).filename(), text);
  // Where this file cannot be found, the kernel looks on PATH.
  write("kernel.json",
        json::kernel_spec(python, own_executable(options.called_as).value_or("funarg")));
  write_out(options.json
                ? json::files(written)
                : fmt::format("Installed the kernel in {}. Choose \"funarg\" for a new notebook.\n",
                              folder.string()));
  return Exit::done;
}

Exit serve_command(const Options& /*options*/) {
  survive_interrupts();
  Service service([](const std::string& line) { write_out(line + "\n"); });
  for (std::string request; std::getline(std::cin, request); flush_out())
    write_out(service.answer(request) + "\n");
  return Exit::done;
}

}  // namespace funarg
