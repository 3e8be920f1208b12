#include "decoder/planning/osd_bits_plans.hpp"

#include <array>
#include <cmath>

namespace rslist::detail {
namespace {

struct OsdBitsEffort {
    unsigned effort;
    double seconds; ///< For a lost word, with the efforts below.
    /// The time of matching in a stage, over that of choosing pivots. Many choices of pivots with
    /// short lists recover more than one long list does, until the choices grow too alike.
    double matching_ratio;
    std::size_t offers;
};

/// libfec's time for 16 errors in RS(255,223) on Zen 5. The times here were measured as multiples.
constexpr double libfec_word_seconds = 18e-6;
constexpr std::array<OsdBitsEffort, 4> osd_bits_efforts{{{1, 20 * libfec_word_seconds, 2, 1},
                                                         {2, 170 * libfec_word_seconds, 1.5, 2},
                                                         {3, 1400 * libfec_word_seconds, 4, 4},
                                                         {4, 14000 * libfec_word_seconds, 20, 8}}};

/// Most words that hard decoding loses need no more than this.
constexpr double first_stage_work = 1U << 14U;
/// A list is repeated with the same pivots only if it is this many times as long.
constexpr double least_list_growth = 4;

/// Times in seconds and sizes in bytes, for one code. The numbers are nanoseconds where libfec
/// takes `libfec_word_seconds`, fitted to the avx2 kernel on codes with 24 to 1024 bits of parity.
class OsdBitsCosts {
public:
    OsdBitsCosts(const Field& field, std::size_t n, std::size_t k, bool from_rows)
        : length_{static_cast<double>(n)}, parity_bits_{static_cast<double>(n - k) * field.bits()},
          syndrome_bytes_{32 * std::ceil(static_cast<double>((n - k) * field.symbol_bytes()) / 32)},
          moves_{length_ * field.bits() * (from_rows ? rivals_per_bit : 1)},
          chances_{from_rows ? length_ * static_cast<double>(field.size()) : 0} {}

    [[nodiscard]] double starting() const {
        return 1e-9 * (1.2 * chances_ + (chances_ > 0 ? 30 : 1.5) * moves_ +
                       0.2 * length_ * syndrome_bytes_);
    }
    /// With the signatures of the moves, and what else a stage costs whatever its work.
    [[nodiscard]] double choosing_pivots() const {
        const double items = std::min<double>(moves_, osd_bits_most_items);
        return 1e-9 * (20 * moves_ + parity_bits_ * parity_bits_ * syndrome_bytes_ / 37 +
                       (items + 500) * (20 + 0.6 * syndrome_bytes_));
    }
    [[nodiscard]] double per_work() const { return 1e-9 * (1.15 + syndrome_bytes_ / 320); }

    [[nodiscard]] std::size_t memory(double work) const {
        constexpr double bytes_per_stored = 32;
        constexpr double bytes_per_move = 40;
        constexpr double table_bytes = 1U << 18U;
        const double stored =
            std::min<double>(work / osd_bits_work_of_storing, osd_bits_most_stored);
        const double tables = syndrome_bytes_ * (length_ + 8 * syndrome_bytes_ + 2048);
        return static_cast<std::size_t>(bytes_per_stored * stored + table_bytes + tables +
                                        bytes_per_move * std::max(moves_, chances_));
    }

private:
    /// Typical of a word near the limit of decoding.
    static constexpr double rivals_per_bit = 4;

    double length_;
    double parity_bits_;
    double syndrome_bytes_;
    double moves_;
    double chances_;
};

/// The work after which a code's words are lost to the judge, and no longer to the search. The
/// form is fitted to simulations of the presets. Nor can there be more sets than codewords.
double useful_osd_bits_work(const Field& field, std::size_t n, std::size_t k) {
    const double rate = static_cast<double>(k) / static_cast<double>(n);
    const double parity_bits = static_cast<double>(n - k) * field.bits();
    const double message_bits = static_cast<double>(k) * field.bits();
    const double bits = std::min({9 + parity_bits * std::sqrt(rate) / 8, message_bits + 6, 40.0});
    return std::ldexp(1, static_cast<int>(bits));
}

/// Adds stages to the end of a list, while they fit.
class OsdBitsSchedule {
public:
    OsdBitsSchedule(const OsdBitsCosts& costs, double useful_work)
        : costs_{costs}, work_left_{useful_work} {}

    /// A short list, then a long one with the same pivots, then long ones with shuffled costs.
    void fill(const OsdBitsEffort& effort) {
        const double choosing = costs_.choosing_pivots();
        const double usual = effort.matching_ratio * choosing / costs_.per_work();
        if (stages_.empty()) {
            const double first = std::min(first_stage_work, work_left_);
            if (!add(effort, costs_.starting() + choosing, first, first, 0)) {
                return;
            }
        }
        if (stages_.size() == 1) {
            const double least = least_list_growth * static_cast<double>(stages_[0].work);
            if (!add(effort, 0, least, std::max(least, usual), 0) && work_left_ >= least) {
                return;
            }
        }
        const auto next_shuffle = [&] { return static_cast<std::uint32_t>(stages_.size()); };
        while (
            add(effort, choosing, std::max(usual / 4, first_stage_work), usual, next_shuffle())) {
        }
    }

    [[nodiscard]] const std::vector<OsdBitsStage>& stages() const { return stages_; }

private:
    bool add(const OsdBitsEffort& effort, double overhead, double least, double wanted,
             std::uint32_t shuffle) {
        // The cheapest findings seldom change, so a stage makes about one offer.
        const double fixed = overhead + libfec_word_seconds;
        const double affordable = (effort.seconds - spent_ - fixed) / costs_.per_work();
        const double work = std::floor(std::min({wanted, affordable, work_left_}));
        if (work < least) {
            return false;
        }
        stages_.push_back({.effort = effort.effort,
                           .work = static_cast<std::size_t>(work),
                           .shuffle = shuffle,
                           .offers = effort.offers,
                           .seconds = fixed + work * costs_.per_work(),
                           .memory = costs_.memory(work)});
        spent_ += stages_.back().seconds;
        work_left_ -= work;
        return true;
    }

    OsdBitsCosts costs_;
    double work_left_;
    double spent_ = 0;
    std::vector<OsdBitsStage> stages_;
};

} // namespace

std::vector<OsdBitsStage> osd_bits_stages(const Field& field, std::size_t n, std::size_t k,
                                          bool from_rows) {
    // At a low rate most symbols are pivots, and the true ones are often not among the rivals.
    if (!field.is_binary() || k == 0 || k >= n || (from_rows && 2 * k < n)) {
        return {};
    }
    OsdBitsSchedule schedule{{field, n, k, from_rows}, useful_osd_bits_work(field, n, k)};
    for (const OsdBitsEffort& effort : osd_bits_efforts) {
        schedule.fill(effort);
    }
    return schedule.stages();
}

} // namespace rslist::detail
