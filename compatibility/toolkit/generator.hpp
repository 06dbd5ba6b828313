#include "toolkit/generate/generator.hpp"
