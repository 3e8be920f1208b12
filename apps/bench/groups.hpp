// The groups of rows. main.cpp says what each measures.
#pragma once

#include "suite.hpp"

namespace rslist::apps::bench {

void drop_in_group(Suite& suite);
void high_rate_group(Suite& suite);
void setup_group(Suite& suite);
void workloads_group(Suite& suite);
void forced_group(Suite& suite);
void kernels_group(Suite& suite);
void scaling_group(Suite& suite);
void solvers_group(Suite& suite);
void growth_group(Suite& suite);
void soft_group(Suite& suite);
void rates_group(Suite& suite);
void folded_group(Suite& suite);
void layouts_group(Suite& suite);
void link_group(Suite& suite);
void link_rates_group(Suite& suite);
void batch_group(Suite& suite);
void command_group(Suite& suite);
void python_group(Suite& suite);
void tenfold_group(Suite& suite);

} // namespace rslist::apps::bench
