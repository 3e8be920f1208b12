#pragma once

#include "c/fec/handle.hpp"

#include <algorithm>
#include <array>
#include <mutex>
#include <utility>

namespace rslist::fec {

/// The handles that were freed last. Some programs make and free one for every word, which costs
/// libfec little, while our tables take as long to build as a hundred words take to decode.
/// It has no destructor, so a handle may still be freed while the process exits.
template <class Value>
class Spares {
public:
    /// A handle like the one that `parameters` would make now, for the caller to own; or null.
    Handle<Value>* take(const c::LibfecParameters& parameters) {
        const Kernel kernel = default_kernel();
        const std::scoped_lock lock{mutex_};
        const auto spare = std::ranges::find_if(handles_, [&](const Handle<Value>* handle) {
            return handle != nullptr && handle->matches(parameters, kernel);
        });
        if (spare == handles_.end()) {
            return nullptr;
        }
        std::rotate(spare, spare + 1, handles_.end());
        return std::exchange(handles_.back(), nullptr);
    }

    /// Takes over `handle`, unless it is null, and deletes the oldest if there is no room.
    void keep(Handle<Value>* handle) {
        if (handle != nullptr) {
            const std::scoped_lock lock{mutex_};
            delete std::exchange(handles_.back(), handle);
            std::rotate(handles_.begin(), handles_.end() - 1, handles_.end());
        }
    }

private:
    std::mutex mutex_;
    std::array<Handle<Value>*, 8> handles_{}; ///< The newest first, then nulls.
};

} // namespace rslist::fec
