#include "toolkit/session/redefinition.hpp"
