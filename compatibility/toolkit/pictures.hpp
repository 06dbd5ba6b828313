#include "toolkit/show/pictures.hpp"
