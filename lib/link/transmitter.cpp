#include "link/link_format.hpp"
#include "support/checkpoint.hpp"
#include "support/fail.hpp"

#include <rslist/frame.hpp>

#include <tuple>
#include <utility>

namespace rslist {

class Transmitter::Implementation {
public:
    explicit Implementation(const Link& link)
        : format_{link}, codec_{link.code, link.depth, {.mode = Mode::unique}},
          frame_(format_.frame_bytes()) {}

    [[nodiscard]] std::size_t message_length() const noexcept { return format_.message_bytes(); }

    std::span<const std::uint8_t> push(std::span<const std::uint8_t> messages) {
        if (messages.size() % message_length() != 0) {
            detail::fail(ErrorKind::length, "the messages have ", messages.size(),
                         " bytes: that must be a multiple of ", message_length());
        }
        bits_.clear();
        const std::tuple before{inputs_, slot_, has_frames_};
        try {
            for (; !messages.empty(); messages = messages.subspan(message_length())) {
                detail::checkpoint();
                codec_.encode(messages.first(message_length()), frame_);
                send_frame();
            }
        } catch (...) {
            std::tie(inputs_, slot_, has_frames_) = before;
            throw;
        }
        return bits_;
    }

    std::span<const std::uint8_t> flush() {
        bits_.clear();
        if (std::exchange(has_frames_, false) && format_.has_inner_code()) {
            for (std::size_t step = 0; step < detail::inner_memory; ++step) {
                send(0);
            }
        }
        inputs_ = 0;
        slot_ = 0;
        return bits_;
    }

private:
    void send_frame() {
        has_frames_ = true;
        for (std::size_t bit = 0; bit < format_.link().marker_bits; ++bit) {
            send(format_.marker_bit(bit));
        }
        for (std::size_t i = 0; i < frame_.size(); ++i) {
            const unsigned byte = frame_[i] ^ format_.sequence()[i];
            for (unsigned bit = 8; bit-- > 0;) {
                send(byte >> bit & 1U);
            }
        }
    }

    void send(unsigned bit) {
        const unsigned level = format_.link().differential ? bit ^ (inputs_ & 1U) : bit;
        inputs_ = inputs_ << 1U | level;
        const std::span<const detail::LinkFormat::Slot> slots = format_.slots();
        const std::size_t step = slots[slot_].step;
        for (; slot_ < slots.size() && slots[slot_].step == step; ++slot_) {
            const unsigned output = format_.has_inner_code()
                                        ? detail::inner_output(inputs_, slots[slot_].output)
                                        : level;
            bits_.push_back(
                static_cast<std::uint8_t>(slots[slot_].is_inverted ? 1 - output : output));
        }
        slot_ = slot_ == slots.size() ? 0 : slot_;
    }

    detail::LinkFormat format_;
    FrameCodec codec_;
    std::vector<std::uint8_t> frame_;
    std::vector<std::uint8_t> bits_;
    unsigned inputs_ = 0; ///< Of the inner code, the newest lowest.
    std::size_t slot_ = 0;
    bool has_frames_ = false;
};

Transmitter::Transmitter(const Link& link)
    : implementation_{std::make_unique<Implementation>(link)} {}
Transmitter::Transmitter(Transmitter&& other) noexcept = default;
Transmitter& Transmitter::operator=(Transmitter&& other) noexcept = default;
Transmitter::~Transmitter() = default;

std::size_t Transmitter::message_length() const noexcept {
    return implementation_->message_length();
}

std::span<const std::uint8_t> Transmitter::push(std::span<const std::uint8_t> messages) {
    return implementation_->push(messages);
}

std::span<const std::uint8_t> Transmitter::flush() {
    return implementation_->flush();
}

} // namespace rslist
