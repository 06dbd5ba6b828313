// Starts another program. However this process treats signals, that one gets the usual treatment.
#pragma once

#include <spawn.h>

#include <string>
#include <vector>

namespace funarg {

// As `posix_spawnp`, and like it gives 0 or the number of an error. With no `environment`, the
// child has ours.
int spawn(pid_t& child, std::vector<std::string> command, const posix_spawn_file_actions_t& actions,
          int flags = 0, std::vector<std::string> environment = {});

}  // namespace funarg
