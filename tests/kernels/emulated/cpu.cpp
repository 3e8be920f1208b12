// Stands in for x86_cpu.cpp. The emulated kernels need only AVX2.
#include "kernels/x86_cpu.hpp"

namespace rslist::detail {

bool cpu_runs_avx2() {
    return true;
}

bool cpu_runs_gfni256() {
    return true;
}

bool cpu_runs_gfni() {
    return true;
}

} // namespace rslist::detail
