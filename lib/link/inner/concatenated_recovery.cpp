// The ladder of a concatenated frame: always the cheapest step that makes progress, and then from
// the start again, as each word that is pinned makes the others easier.
#include "decoder/planning/option_checks.hpp"
#include "decoder/soft/float_math.hpp"
#include "link/inner/calibration.hpp"
#include "link/inner/word_search.hpp"

namespace rslist::detail {
namespace {

/// The options that a link heeds. Throws Error if any that were given break a rule.
DecoderOptions heeded_by_link(const Code& code, const DecoderOptions& given) {
    const DecoderOptions options = completed(given);
    require_valid(code, options);
    return {.mode = options.mode == Mode::unique ? Mode::unique : Mode::automatic,
            .accept = options.accept,
            .max_false_accept = options.max_false_accept,
            .effort = options.effort,
            .crc = options.crc};
}

/// Whether each output keeps one sign, where it is not blank, for longer than chance explains.
bool has_steady_outputs(std::span<const std::int16_t> values) {
    constexpr std::size_t fewest = 128;
    std::array<int, 2> last{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (values[i] != 0 && std::exchange(last[i % 2], values[i]) * values[i] < 0) {
            return false;
        }
    }
    return values.size() >= fewest;
}

class ConcatenatedRecovery final : public FrameRecovery {
public:
    ConcatenatedRecovery(const LinkFormat& format, const DecoderOptions& options)
        : format_{format}, link_{format.link()}, options_{heeded_by_link(link_.code, options)},
          viterbi_{link_.code.field().kernel(), link_.differential},
          bcjr_{link_.code.field().kernel(), link_.differential}, frame_{format, options_},
          judge_{format, options_}, channel_(format.frame_bytes()) {}

    bool first_pass(FrameWindow window) override {
        viterbi_.load(window);
        judge_.begin(viterbi_.steps());
        find_path();
        frame_.begin(channel_);
        ebn0_.reset();
        doubtful_.clear();
        is_calibrated_ = false;
        is_rescued_ = false;
        // The first outputs of the frame still depend on the marker.
        const bool is_carrier =
            has_steady_outputs(viterbi_.values()
                                   .first(2 * format_.frame_steps())
                                   .subspan(2 * (link_.marker_bits + inner_memory)));
        for (std::size_t word = 0; word < link_.depth && !is_carrier; ++word) {
            const std::optional<std::size_t> errors = frame_.correct(word);
            if (errors && frame_.keep() && !is_proved(*errors)) {
                doubtful_.push_back(word);
            }
        }
        const bool is_beyond_help = is_carrier || options_.mode == Mode::unique ||
                                    frame_.is_idle() ||
                                    (frame_.open_words() == 0 && doubtful_.empty());
        next_ = frame_.is_decoded() ? Next::deliver : is_beyond_help ? Next::give_up : Next::reopen;
        return next_ == Next::deliver;
    }

    bool rescue(int effort) override {
        while (next_ != Next::deliver && next_ != Next::give_up) {
            if (next_ == Next::search && rung_ >= search_->rungs(effort)) {
                return false;
            }
            next_ = take_step();
            is_rescued_ = next_ == Next::deliver;
        }
        return next_ == Next::deliver;
    }

    [[nodiscard]] std::size_t decoded_words() const override {
        return frame_.is_idle() ? 0 : link_.depth - frame_.open_words();
    }

    [[nodiscard]] FrameReport report() override {
        FrameReport report{
            .is_decoded = next_ == Next::deliver, .is_rescued = is_rescued_, .ebn0 = ebn0()};
        frame_.describe(report);
        return report;
    }

private:
    enum class Next { reopen, pin, weigh, search, deliver, give_up };

    Next take_step() {
        switch (next_) {
        case Next::reopen:
            return reopen_doubtful_words();
        case Next::pin:
            return pin_and_correct();
        case Next::weigh:
            return weigh_paths();
        default:
            return search_->climb(rung_++) ? after_progress() : Next::search;
        }
    }

    [[nodiscard]] Next after_progress() const {
        return frame_.open_words() == 0 ? Next::deliver : Next::pin;
    }

    /// For the candidate. Blanks make a constant word, so its errors prove nothing.
    [[nodiscard]] bool is_proved(std::size_t errors) const {
        return judge_.trusts(errors) && !frame_.is_candidate_constant();
    }

    void find_path() {
        viterbi_.decode(judge_.pins());
        viterbi_.read_bytes(link_.marker_bits, channel_);
    }

    /// A word that unique decoding may have got wrong must face the judge before it is pinned.
    Next reopen_doubtful_words() {
        for (const std::size_t word : doubtful_) {
            frame_.reopen(word);
        }
        return frame_.open_words() < link_.depth ? Next::pin : Next::weigh;
    }

    Next pin_and_correct() {
        judge_.pin(frame_);
        find_path();
        frame_.guess(channel_);
        bool has_progress = false;
        for (std::size_t word = 0; word < link_.depth; ++word) {
            if (frame_.is_open(word)) {
                const std::optional<std::size_t> errors = frame_.correct(word);
                has_progress |= errors && is_proved(*errors) && frame_.keep_if_it_fits();
            }
        }
        return has_progress ? after_progress() : Next::weigh;
    }

    Next weigh_paths() {
        if (!std::exchange(is_calibrated_, true)) {
            ebn0_ = ebn0(); // While the values are still the channel's.
            calibrate_by_path(agreements_, viterbi_.values());
            bcjr_.load(viterbi_.values());
            find_path();
            frame_.guess(channel_);
        }
        judge_.weigh(bcjr_);
        if (!search_) {
            search_.emplace(WordSearch::Parts{format_, options_, viterbi_, bcjr_, judge_, frame_});
        }
        search_->begin();
        rung_ = 0;
        return Next::search;
    }

    [[nodiscard]] double ebn0() {
        if (ebn0_) {
            return *ebn0_;
        }
        viterbi_.agreements(agreements_);
        const double esn0 = esn0_by_path(std::span{agreements_}.first(2 * format_.frame_steps()));
        const double values_per_bit =
            static_cast<double>(format_.slots().size() * link_.code.length()) /
            static_cast<double>(format_.period_steps() * link_.code.dimension());
        return 10 / std::numbers::ln10 * natural_log(esn0 * values_per_bit);
    }

    const LinkFormat& format_;
    const Link& link_;
    const DecoderOptions options_;
    Viterbi viterbi_;
    Bcjr bcjr_;
    OuterFrame frame_;
    PathJudge judge_;
    std::optional<WordSearch> search_; ///< Built when a frame first needs it.
    std::vector<std::uint8_t> channel_;
    std::vector<std::int16_t> agreements_;

    Next next_ = Next::give_up;
    std::size_t rung_ = 0;
    std::vector<std::size_t> doubtful_;
    std::optional<double> ebn0_;
    bool is_calibrated_ = false;
    bool is_rescued_ = false;
};

} // namespace

std::unique_ptr<FrameRecovery> concatenated_recovery(const LinkFormat& format,
                                                     const DecoderOptions& options) {
    return std::make_unique<ConcatenatedRecovery>(format, options);
}

} // namespace rslist::detail
