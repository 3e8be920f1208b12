#include "link/stream/synchroniser.hpp"

#include <rslist/receiver.hpp>

namespace rslist {

class Receiver::Implementation {
public:
    Implementation(const Link& link, const DecoderOptions& options, std::size_t threads)
        : synchroniser{link, options, threads} {}

    std::vector<ReceivedFrame> take_frames() {
        std::vector<ReceivedFrame> frames;
        for (detail::FrameReport& report : synchroniser.take_frames()) {
            ++found;
            decoded += report.is_decoded ? 1 : 0;
            rescued += report.is_rescued ? 1 : 0;
            frames.emplace_back(std::make_shared<const detail::FrameReport>(std::move(report)));
        }
        return frames;
    }

    detail::Synchroniser synchroniser;
    std::uint64_t found = 0;
    std::uint64_t decoded = 0;
    std::uint64_t rescued = 0;
};

Receiver::Receiver(const Link& link, const DecoderOptions& options, std::size_t threads)
    : implementation_{std::make_unique<Implementation>(link, options, threads)} {}
Receiver::Receiver(Receiver&& other) noexcept = default;
Receiver& Receiver::operator=(Receiver&& other) noexcept = default;
Receiver::~Receiver() = default;

std::vector<ReceivedFrame> Receiver::push(const SoftInput& values) {
    implementation_->synchroniser.push(values);
    return implementation_->take_frames();
}

std::vector<ReceivedFrame> Receiver::flush() {
    implementation_->synchroniser.flush();
    return implementation_->take_frames();
}

std::uint64_t Receiver::values() const noexcept {
    return implementation_->synchroniser.values();
}

std::uint64_t Receiver::frames_found() const noexcept {
    return implementation_->found;
}

std::uint64_t Receiver::frames_decoded() const noexcept {
    return implementation_->decoded;
}

std::uint64_t Receiver::frames_rescued() const noexcept {
    return implementation_->rescued;
}

std::optional<Link> Receiver::likelier_link() const {
    return implementation_->synchroniser.likelier_link();
}

} // namespace rslist
