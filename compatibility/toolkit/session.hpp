#include "toolkit/session/session.hpp"
