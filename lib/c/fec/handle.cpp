#include "c/fec/handle.hpp"

#include <algorithm>
#include <limits>

namespace rslist::fec {

template <class Value>
Handle<Value>::Workspace::Workspace(const Code& code)
    : decoder{code, {.mode = Mode::unique}}, word(code.length()) {
    erasures.reserve(code.distance());
}

template <class Value>
Handle<Value>::Handle(const Code& code, const c::LibfecParameters& parameters)
    : encoder_{code}, length_{code.length()}, dimension_{code.dimension()},
      largest_symbol_{code.field().size() - 1}, parameters_{parameters} {
    // Encoding cannot report a failure, so let it happen here, where init can return NULL.
    workspaces_.local(code);
}

template <class Value>
void Handle<Value>::encode(const Value* data, Value* parity, std::size_t pad) {
    const std::span word{workspaces_.local(encoder_.code()).word};
    std::span<const Value> message{data, dimension_ - pad};
    if (pad != 0 || largest_symbol_ != std::numeric_limits<Value>::max()) {
        std::fill_n(word.begin(), pad, 0);
        std::transform(message.begin(), message.end(), word.data() + pad,
                       [mask = static_cast<Value>(largest_symbol_)](Value symbol) {
                           return static_cast<Value>(symbol & mask);
                       });
        message = word.first(dimension_);
    }
    encoder_.encode(message, word);
    std::copy(word.data() + dimension_, word.data() + length_, parity);
}

template <class Value>
int Handle<Value>::decode(Value* word, int* positions, int erasure_count, std::size_t pad) {
    if (erasure_count < 0 || (erasure_count > 0 && positions == nullptr)) {
        return failure;
    }
    auto& [decoder, padded, erasures] = workspaces_.local(encoder_.code());
    erasures.clear();
    for (const int position : std::span{positions, static_cast<std::size_t>(erasure_count)}) {
        if (position < 0 || static_cast<std::size_t>(position) >= length_ - pad) {
            return failure;
        }
        erasures.push_back(static_cast<std::size_t>(position) + pad);
    }
    if (pad != 0) {
        std::copy_n(word, length_ - pad, std::fill_n(padded.begin(), pad, 0));
    }
    if (!decoder.decode(std::span{pad != 0 ? padded.data() : word, length_}, erasures)) {
        return failure;
    }
    const Positions changed = decoder.changed_positions();
    if (pad != 0 && !changed.empty()) {
        if (changed.front() < pad) {
            return failure;
        }
        for (const std::size_t position : changed) {
            word[position - pad] = padded[position];
        }
    }
    if (positions != nullptr) {
        report(changed, pad, positions);
    }
    return static_cast<int>(changed.size());
}

/// In libfec's order: its Chien search tries alpha^1, alpha^2, ..., and alpha^i marks position p
/// of the unshortened word when i = prim * (p + 1).
template <class Value>
void Handle<Value>::report(Positions changed, std::size_t pad, int* positions) const {
    // A step and a position both fit in 16 bits, and an unsigned may alias an int.
    constexpr unsigned position_bits = 16;
    const std::span keys{reinterpret_cast<unsigned*>(positions), changed.size()};
    const auto prim = static_cast<unsigned>(parameters_.prim);
    const auto full = static_cast<unsigned>(largest_symbol_);
    const std::size_t own_pad = full - length_;
    std::ranges::transform(changed, keys.begin(), [=](std::size_t position) {
        const unsigned step = (prim * static_cast<unsigned>(own_pad + position + 1) - 1) % full;
        return step << position_bits | static_cast<unsigned>(position - pad);
    });
    std::ranges::sort(keys);
    for (unsigned& key : keys) {
        key &= (1U << position_bits) - 1;
    }
}

template class Handle<unsigned char>;
template class Handle<unsigned>;

} // namespace rslist::fec
