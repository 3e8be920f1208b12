#include "link/recovery.hpp"

#include <rslist/receiver.hpp>

namespace rslist {

ReceivedFrame::ReceivedFrame(std::shared_ptr<const detail::FrameReport> report) noexcept
    : report_{std::move(report)} {}

ReceivedFrame::operator bool() const noexcept {
    return report_->is_decoded;
}

bool ReceivedFrame::rescued() const noexcept {
    return report_->is_rescued;
}

std::uint64_t ReceivedFrame::offset() const noexcept {
    return report_->offset;
}

std::span<const std::uint8_t> ReceivedFrame::message() const noexcept {
    return report_->message;
}

std::span<const std::uint8_t> ReceivedFrame::words() const noexcept {
    return report_->words;
}

std::span<const std::optional<std::size_t>> ReceivedFrame::errors() const noexcept {
    return report_->errors;
}

double ReceivedFrame::ebn0() const noexcept {
    return report_->ebn0;
}

bool ReceivedFrame::inverted() const noexcept {
    return report_->is_inverted;
}

} // namespace rslist
