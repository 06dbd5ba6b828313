#include "toolkit/service/service.hpp"
