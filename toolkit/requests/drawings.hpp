// Any diagram that a plan asks for.
#pragma once

#include "rewriting/first_order/rule_system.hpp"
#include "toolkit/requests/plan.hpp"
#include "toolkit/show/pictures.hpp"

namespace funarg {

Drawing drawing_for(const Plan& plan, const Script& script);
Drawing drawing_for(const Plan& plan, const trs::RuleSystem& system, const trs::Tree& term);

}  // namespace funarg
