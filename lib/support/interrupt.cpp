#include "support/checkpoint.hpp"

#include <rslist/interrupt.hpp>

#include <utility>

namespace rslist {
namespace {

thread_local const std::function<bool()>* innermost_question = nullptr;

} // namespace

const char* Interrupted::what() const noexcept {
    return "the call was interrupted";
}

InterruptScope::InterruptScope(std::function<bool()> should_stop) noexcept
    : should_stop_{std::move(should_stop)}, outer_{innermost_question} {
    innermost_question = should_stop_ ? &should_stop_ : nullptr;
}

InterruptScope::~InterruptScope() {
    innermost_question = outer_;
}

const std::function<bool()>* detail::interrupt_question() noexcept {
    return innermost_question;
}

void detail::checkpoint() {
    if (innermost_question != nullptr && (*innermost_question)()) {
        throw Interrupted{};
    }
}

} // namespace rslist
