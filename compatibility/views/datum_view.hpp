#include "views/trees/datum_view.hpp"
