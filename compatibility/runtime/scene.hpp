#include "runtime/records/snapshot_builder.hpp"
