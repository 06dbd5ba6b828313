#include "toolkit/compare/fingerprint.hpp"
