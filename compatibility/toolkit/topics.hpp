#include "toolkit/generate/topics.hpp"
