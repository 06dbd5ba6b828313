#include "toolkit/session/slice.hpp"
