#include "toolkit/service/json.hpp"
