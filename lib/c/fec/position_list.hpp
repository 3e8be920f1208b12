#pragma once

#include "c/fec/corrector.hpp"
#include "c/fec/handle.hpp"

#include <algorithm>

namespace rslist::fec {

/// libfec's `eras_pos`, in and out. The *full* word is the one before any shortening. The code
/// starts at its position `parameters.pad`, and the caller's buffer a call's `pad` after that.
class PositionList {
public:
    PositionList(const c::LibfecParameters& parameters, Flavour flavour)
        : flavour_{flavour}, full_length_{(Index{1} << static_cast<Index>(parameters.symsize)) - 1},
          prim_(static_cast<Index>(parameters.prim)),
          code_start_(static_cast<Index>(parameters.pad)) {
        full_.reserve(static_cast<std::size_t>(parameters.nroots) + 1);
        erased_.reserve(full_.capacity());
    }

    /// Starts a word with the caller's erasures. Returns false if they are no list of positions.
    [[nodiscard]] bool read(const int* positions, int count, std::size_t pad) {
        if (count < 0 || (count > 0 && positions == nullptr)) {
            return false;
        }
        const Index buffer_start = code_start_ + static_cast<Index>(pad);
        origin_ = flavour_ == Flavour::karn ? 0 : buffer_start;
        full_.clear();
        erased_.clear();
        for (const int position : std::span{positions, static_cast<std::size_t>(count)}) {
            if (position < 0 || static_cast<Index>(position) >= full_length_ - origin_) {
                return false;
            }
            full_.push_back(static_cast<Index>(position) + origin_);
        }
        std::ranges::sort(full_);
        full_.erase(std::unique(full_.begin(), full_.end()), full_.end());
        const auto in_buffer = std::ranges::lower_bound(full_, buffer_start);
        std::transform(in_buffer, full_.end(), std::back_inserter(erased_),
                       [this](Index position) { return position - code_start_; });
        full_.erase(in_buffer, full_.end());
        erased_in_pad_ = full_.size();
        return true;
    }

    /// The erasures in the buffer, as ascending positions of the code.
    [[nodiscard]] std::span<const Index> erased() const noexcept { return erased_; }
    /// With those in the pad, which are known to be 0 and yet cost Karn's decoder parity.
    [[nodiscard]] std::size_t erasure_count() const noexcept {
        return erased_.size() + erased_in_pad_;
    }

    /// Notes an error or an erasure at a position of the code.
    void add(Index position, bool changed) {
        if (changed || flavour_ == Flavour::karn) {
            full_.push_back(code_start_ + position);
        }
    }

    /// Writes the list unless `positions` is null, and returns its length. The order is that of
    /// libfec's Chien search, which tries alpha^1, alpha^2, ..., where alpha^i marks position p of
    /// the full word when i = prim * (p + 1).
    int write(int* positions) {
        if (positions != nullptr) {
            // A step and a position both fit in half of a key.
            constexpr unsigned position_bits = 16;
            for (Index& key : full_) {
                key = (prim_ * (key + 1) - 1) % full_length_ << position_bits | (key - origin_);
            }
            std::ranges::sort(full_);
            std::ranges::transform(full_, positions, [](Index key) {
                return static_cast<int>(key & ((1U << position_bits) - 1));
            });
        }
        return static_cast<int>(full_.size());
    }

private:
    Flavour flavour_;
    Index full_length_;
    Index prim_;
    Index code_start_;

    Index origin_ = 0; ///< Where the caller's position 0 lies in the full word.
    std::size_t erased_in_pad_ = 0;
    std::vector<Index> erased_;
    std::vector<Index> full_; ///< What is to be listed, as positions of the full word.
};

} // namespace rslist::fec
