#pragma once

#include "decoder/soft/osd_bits/moves.hpp"
#include "link/inner/bcjr.hpp"
#include "link/link_format.hpp"

namespace rslist::detail {

/// The ways in which Viterbi's path through a frame of one word may be wrong. Any other path is
/// that one plus, for each branch that it takes and that lost, the difference between the two paths
/// that met there. Such a *detour* costs -ln of the chance that its branch was taken.
class Detours {
public:
    /// The format must outlive it.
    explicit Detours(const LinkFormat& format) : format_{format} {}

    /// Both have the same values, and `viterbi` has decoded them with these pins.
    void find(const Viterbi& viterbi, const Bcjr& bcjr, Pins pins);
    /// As changes to the canonical word.
    [[nodiscard]] const MoveList& moves() const noexcept { return moves_; }

private:
    /// A path's last levels, the newest lowest.
    __extension__ using Levels = unsigned __int128;

    struct Detour {
        Levels difference;
        float chance;
    };

    void list_losers(const Viterbi& viterbi, const Bcjr& bcjr, std::size_t step);
    void add_move(const Detour& detour, std::size_t step);

    const LinkFormat& format_;
    Bcjr::Sums forward_;
    Bcjr::Sums backward_;
    std::array<Levels, trellis_states> survivors_{};
    std::vector<Detour> losers_; ///< Of one step. Branches with the same difference are one.
    std::vector<SymbolChange> changes_;
    MoveList moves_;
};

} // namespace rslist::detail
