#include "rewriting/loop_detector.hpp"
