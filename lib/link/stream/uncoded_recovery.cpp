// Frames of a link with no inner code, through the codec of interleaved frames.
#include "link/stream/frame_attempt.hpp"

#include <rslist/frame.hpp>
#include <rslist/limits.hpp>

#include <algorithm>
#include <cmath>

namespace rslist::detail {
namespace {

class UncodedRecovery final : public FrameRecovery {
public:
    UncodedRecovery(const LinkFormat& format, const DecoderOptions& options)
        : format_{format}, options_{.accept = options.accept,
                                    .max_false_accept = options.max_false_accept,
                                    .effort = options.effort,
                                    .crc = options.crc},
          full_effort_{full_effort(format.link().code, options)},
          unique_{format.link().code,
                  format.link().depth,
                  {.mode = Mode::unique,
                   .accept = options.accept,
                   .max_false_accept = options.max_false_accept,
                   .crc = options.crc}},
          signs_(8 * format.frame_bytes()), samples_(signs_.size()), first_(format.frame_bytes()) {
        for (std::size_t bit = 0; bit < signs_.size(); ++bit) {
            signs_[bit] = (format.sequence()[bit / 8] >> (7 - bit % 8) & 1) != 0 ? -1.0F : 1.0F;
        }
        if (options.effort && full_effort_ != first_pass_only) {
            // An effort that this code cannot afford is refused now, and not in mid-stream.
            soft_codec(full_effort_);
        }
    }

    bool first_pass(FrameWindow window) override {
        values_ = window.subspan(format_.link().marker_bits, samples_.size());
        if (format_.link().differential) {
            const float* const before = values_.data() - 1;
            for (std::size_t i = 0; i < samples_.size(); ++i) {
                // A change of level is as sure as the less sure of its two sides.
                const float size = std::min(std::abs(before[i]), std::abs(values_[i]));
                samples_[i] =
                    std::copysign(size, before[i]) * std::copysign(1.0F, -values_[i]) * signs_[i];
            }
        } else {
            std::ranges::transform(values_, signs_, samples_.begin(), std::multiplies{});
        }
        for (std::size_t i = 0; i < first_.size(); ++i) {
            unsigned byte = 0;
            for (std::size_t bit = 8 * i; bit < 8 * i + 8; ++bit) {
                // Blanks count as a constant on the channel, which is refused if they prevail.
                byte = 2 * byte + (samples_[bit] * signs_[bit] > 0 ? 1 : 0);
            }
            first_[i] = static_cast<std::uint8_t>(byte ^ format_.sequence()[i]);
        }
        words_ = first_;
        effort_ = first_pass_only;
        return note(unique_.decode(words_));
    }

    bool rescue(int effort) override {
        effort = std::min(effort, full_effort_);
        if (is_decoded() || effort <= effort_) {
            return is_decoded();
        }
        effort_ = effort;
        return note(soft_codec(effort).decode(SoftInput{SoftKind::samples, samples_, Positive::one},
                                              words_));
    }

    [[nodiscard]] std::size_t decoded_words() const override {
        return static_cast<std::size_t>(std::ranges::count(decoded_, true));
    }

    [[nodiscard]] FrameReport report() override {
        FrameReport report{.is_decoded = is_decoded(),
                           .is_rescued = is_decoded() && effort_ != first_pass_only,
                           .ebn0 = ebn0(),
                           .message = std::vector<std::uint8_t>(format_.message_bytes()),
                           .words = words_};
        unique_.extract_message(words_, report.message);
        for (std::size_t word = 0; word < decoded_.size(); ++word) {
            std::size_t errors = 0;
            for (std::size_t i = word; i < words_.size(); i += decoded_.size()) {
                errors += words_[i] != first_[i] ? 1U : 0U;
            }
            report.errors.push_back(decoded_[word] ? std::optional{errors} : std::nullopt);
        }
        return report;
    }

private:
    [[nodiscard]] bool is_decoded() const { return decoded_words() == decoded_.size(); }

    bool note(std::span<const Result> results) {
        decoded_.clear();
        for (const Result& result : results) {
            decoded_.push_back(static_cast<bool>(result));
        }
        return is_decoded();
    }

    FrameCodec& soft_codec(int effort) {
        std::optional<FrameCodec>& codec = soft_[static_cast<std::size_t>(effort)];
        if (!codec) {
            DecoderOptions options = options_;
            if (effort < full_effort_) {
                options.effort = effort;
            }
            codec.emplace(format_.link().code, format_.link().depth, options);
        }
        return *codec;
    }

    /// From the mean and the spread of the values, with the signs that decoding has corrected.
    [[nodiscard]] double ebn0() const {
        double sum = 0;
        double energy = 0;
        double count = 0;
        for (const double value : values_) {
            sum += std::abs(value);
            energy += value * value;
            count += value != 0 ? 1 : 0;
        }
        // Under NRZ-M one wrong value shows in two bits.
        const double share = format_.link().differential ? 1 : 2;
        for (std::size_t i = 0; i < words_.size(); ++i) {
            for (unsigned wrong = words_[i] ^ first_[i]; wrong != 0; wrong &= wrong - 1) {
                const auto bit = static_cast<std::size_t>(std::countr_zero(wrong));
                sum -= share * std::abs(samples_[8 * i + 7 - bit]);
            }
        }
        constexpr double widest_ratio = 1e4;
        const double signal = count > 0 ? sum * sum / count : 0;
        const double ratio =
            signal > 0 ? signal / std::max(energy - signal, signal / widest_ratio) : 0;
        return 10 * std::log10(std::max(ratio, 1 / widest_ratio) / 2 *
                               static_cast<double>(format_.frame_bytes()) /
                               static_cast<double>(format_.message_bytes()));
    }

    const LinkFormat& format_;
    DecoderOptions options_;
    int full_effort_;
    FrameCodec unique_;
    std::array<std::optional<FrameCodec>, limits::effort + 1> soft_;
    std::vector<float> signs_; ///< Of the randomiser.

    FrameWindow values_;
    std::vector<float> samples_; ///< Of the words' bits, positive for 1.
    std::vector<std::uint8_t> first_;
    std::vector<std::uint8_t> words_;
    std::vector<bool> decoded_;
    int effort_ = first_pass_only;
};

} // namespace

std::unique_ptr<FrameRecovery> uncoded_recovery(const LinkFormat& format,
                                                const DecoderOptions& options) {
    return std::make_unique<UncodedRecovery>(format, options);
}

} // namespace rslist::detail
