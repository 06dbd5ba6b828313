#include "toolkit/engines/plugin_cache.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cstdint>
#include <numeric>

#include <fmt/format.h>

#include "support/files.hpp"
#include "support/process.hpp"
#include "support/usage_error.hpp"

namespace funarg {
namespace {

namespace fs = std::filesystem;

// What is loaded from here runs as the user, so nobody else may be able to write here.
bool make_private(const fs::path& folder) {
  std::error_code ignored;
  if (!folder.is_absolute()) return false;
  fs::create_directories(folder.parent_path(), ignored);
  mkdir(folder.c_str(), S_IRWXU);
  struct stat status {};
  return stat(folder.c_str(), &status) == 0 && S_ISDIR(status.st_mode) &&
         status.st_uid == geteuid() && (status.st_mode & (S_IWGRP | S_IWOTH)) == 0 &&
         access(folder.c_str(), W_OK) == 0;
}

}  // namespace

fs::path cache_folder() {
  const fs::path chosen = setting("XDG_CACHE_HOME").value_or("");
  fs::path folder =
      (chosen.is_absolute() ? chosen : fs::path(setting("HOME").value_or("")) / ".cache") /
      "funarg";
  if (make_private(folder)) return folder;
  throw UsageError(fmt::format("cannot use {} as a cache for compiled strategies", folder.string()),
                   "set XDG_CACHE_HOME to a folder that only you can write to");
}

std::string digest(std::string_view text) {
  // FNV-1a. Unlike `std::hash`, it is the same on every system.
  const auto hash = [](auto first, auto last) {
    return std::accumulate(first, last, std::uint64_t{0xCBF29CE484222325}, [](auto sum, char byte) {
      return (sum ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    });
  };
  return fmt::format("{:016x}{:016x}", hash(text.begin(), text.end()),
                     hash(text.rbegin(), text.rend()));
}

fs::path unpack_into_cache(const EmbeddedFiles& files) {
  std::string all;
  for (const auto& [name, text] : files) all.append(name).append(text);
  fs::path folder = cache_folder() / ("include-" + digest(all));
  for (const auto& [name, text] : files) {
    std::error_code ignored;
    if (fs::exists(folder / name, ignored)) continue;
    fs::create_directories((folder / name).parent_path(), ignored);
    write_file(folder / name, text);
  }
  return folder;
}

}  // namespace funarg
