// Whether this x86-64 CPU, and the operating system, can run each kernel.
#pragma once

namespace rslist::detail {

bool cpu_runs_avx2();
bool cpu_runs_gfni256();
bool cpu_runs_gfni();

} // namespace rslist::detail
