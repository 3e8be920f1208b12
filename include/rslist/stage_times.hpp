/// @file
/// Where list decoding spends its time.
#pragma once

namespace rslist {

/// Seconds spent in each stage of list decoding.
struct StageTimes {
    double key_equation = 0;  ///< Berlekamp-Massey, and Wu's ratios.
    double reencoding = 0;    ///< The re-encoding transform.
    double reduction = 0;     ///< From points to a Problem 2 instance or a table of discrepancies.
    double interpolation = 0; ///< The solver.
    double roots = 0;         ///< Root-finding, or the direct search.
    double candidates = 0;    ///< From roots to checked codewords.
};

} // namespace rslist
